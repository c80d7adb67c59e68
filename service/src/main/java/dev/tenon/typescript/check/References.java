package dev.tenon.typescript.check;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Keys;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells which expressions stand for the same reference. */
final class References extends Part {
    References(Typer typer) {
        super(typer);
    }

    /** Null if the expression is no reference. */
    @Nullable
    Reference of(Node written) {
        Node node = unwrapped(written);
        if (node instanceof Identifier name && !name.text().equals("this")) {
            Symbol symbol = typer.identifiers.symbolOf(name);
            return symbol == program.unknown ? null : Reference.to(symbol, name.text());
        }
        if (node instanceof ThisExpression || node instanceof Identifier) return Reference.THIS;
        if (node instanceof SuperExpression) return Reference.SUPER;
        if (node instanceof MetaProperty meta) return Reference.to(meta);
        Node objectNode = objectOf(node);
        Reference object = objectNode == null ? null : of(objectNode);
        Object key = object == null ? null : keyOf(node);
        return object == null || key == null ? null : object.dot(key);
    }

    private static @Nullable Node objectOf(Node node) {
        return node instanceof QualifiedName dotted
                ? dotted.left()
                : Syntax.isAccess(node) ? Syntax.objectOf(node) : null;
    }

    /** Skips what has the same value as the reference inside it. */
    static Node unwrapped(Node written) {
        Node node = written;
        while (true) {
            if (node instanceof ParenthesizedExpression wrapped) node = wrapped.expression();
            else if (node instanceof NonNullExpression assertion) node = assertion.expression();
            else if (node instanceof SatisfiesExpression test) node = test.expression();
            else if (node instanceof AsExpression cast && cast.has(Modifiers.DOC)) node = cast.expression();
            else if (node instanceof BinaryExpression binary
                    && binary.operator().isAssignment()) node = binary.left();
            else if (node instanceof BinaryExpression binary && binary.operator() == Token.COMMA) node = binary.right();
            else return node;
        }
    }

    /** The name of the property that an access reads, or null if that is not known. */
    @Nullable
    String nameOf(Node access) {
        if (access instanceof QualifiedName dotted) return dotted.right().text();
        if (access instanceof PropertyAccess dotted)
            return dotted.name() instanceof PrivateName hidden
                    ? typer.visibility.privateName(hidden)
                    : dotted.nameText();
        Expression index = ((ElementAccess) access).index();
        if (index instanceof StringLiteral || index instanceof NumberLiteral) return Nodes.nameText(index);
        Symbol symbol = Nodes.isEntityName(index) ? program.names.findEntity(index, Meaning.VALUE) : null;
        boolean fixed = symbol != null
                && (Identifiers.isConstant(symbol) || symbol.has(Meaning.ENUM_MEMBER))
                && !declared.cycles.isOpen(symbol);
        return symbol != null && fixed ? Keys.nameOf(declared.typeOf(symbol)) : null;
    }

    private @Nullable Object keyOf(Node access) {
        String name = nameOf(access);
        if (name != null || !(access instanceof ElementAccess element) || !(element.index() instanceof Identifier key))
            return name;
        Symbol symbol = typer.identifiers.symbolOf(key);
        return typer.identifiers.isUnchanging(symbol) ? symbol : null;
    }

    /** The node may also be the declaration of the variable. */
    boolean matches(Reference reference, Node written) {
        Node node = unwrapped(written);
        Reference object = reference.object();
        if (object != null) {
            if (node instanceof PropertyAccess access
                    && access.name() instanceof Identifier name
                    && !name.text().equals(reference.name())) return false;
            Node objectNode = objectOf(node);
            return objectNode != null
                    && matches(object, objectNode)
                    && reference.name().equals(keyOf(node));
        }
        if (node instanceof Identifier name)
            return name.text().equals(reference.text()) && typer.identifiers.symbolOf(name) == reference.name();
        if (node instanceof MetaProperty meta) return reference.name() == meta.keyword();
        if (node instanceof VariableLike variable)
            return variable.name() instanceof Identifier name
                    && name.text().equals(reference.text())
                    && program.symbolOf(node) == reference.name();
        return reference
                == (node instanceof ThisExpression
                        ? Reference.THIS
                        : node instanceof SuperExpression ? Reference.SUPER : null);
    }

    /** Whether the node is an object that the reference is a property of, at any depth. */
    boolean startsWith(Reference reference, Node node) {
        for (Reference object = reference.object(); object != null; object = object.object())
            if (matches(object, node)) return true;
        return false;
    }

    /** Whether the node is an optional chain that goes through the reference. */
    boolean isChainThrough(Node node, Reference reference) {
        for (Node link = node; Nodes.isInChain(link); ) {
            link = Objects.requireNonNull(Syntax.objectOf(link));
            if (matches(reference, link)) return true;
        }
        return false;
    }

    /** Whether nothing can change it, so that a test kept in a constant still holds for it. */
    boolean isUnchanging(Reference reference, Node place) {
        Reference object = reference.object();
        if (object == null)
            return !(reference.name() instanceof Symbol symbol) || typer.identifiers.isUnchanging(symbol);
        Type type = declaredType(object, place);
        Property property = type != null && reference.name() instanceof String name
                ? ops.structure.property(values.nonNullable(type), name)
                : null;
        return property != null && property.has(Property.READONLY) && isUnchanging(object, place);
    }

    private @Nullable Type declaredType(Reference reference, Node place) {
        Reference object = reference.object();
        if (object == null)
            return reference.name() instanceof Symbol symbol
                    ? declared.typeOf(symbol)
                    : typer.receivers.declaredThis(typer.containers.thisOf(place, false));
        Type type = declaredType(object, place);
        return type != null && reference.name() instanceof String name
                ? ops.structure.propertyType(values.nonNullable(type), name)
                : null;
    }
}
