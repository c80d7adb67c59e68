package dev.tenon.typescript.declared;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Templates;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.IndexedAccessTypeNode;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.IntersectionTypeNode;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.LiteralTypeNode;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ParenthesizedTypeNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TemplateTypeNode;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TupleElementNode;
import dev.tenon.typescript.syntax.TupleTypeNode;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeOperatorNode;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.UnionTypeNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types that type syntax stands for. */
public final class TypeNodes {
    private final Declared declared;
    private final Operators ops;
    private final Types types;
    private final Table<Node, Type> resolved;

    TypeNodes(Declared declared) {
        this.declared = declared;
        this.ops = declared.ops;
        this.types = declared.types;
        this.resolved = types.journal.table();
    }

    public Type of(TypeNode node) {
        return declared.computed.asKnownAt(plain(node), node);
    }

    public Type[] all(List<? extends TypeNode> nodes) {
        Type[] all = new Type[nodes.size()];
        for (int i = 0; i < all.length; i++) all[i] = of(nodes.get(i));
        return all;
    }

    /** The type without what the conditional types around it know of it. */
    Type plain(TypeNode node) {
        if (node instanceof KeywordTypeNode keyword) return keyword(keyword);
        if (node instanceof LiteralTypeNode literal) return literal(literal.literal());
        Type known = resolved.get(node);
        if (known != null) return known;
        types.budget().enter();
        Type type = resolve(node);
        types.budget().leave();
        known = resolved.get(node);
        return known != null && known != types.error ? known : resolved.put(node, type);
    }

    private Type resolve(TypeNode node) {
        return switch (node.kind()) {
            case TYPE_REFERENCE ->
                declared.references.of(
                        node, ((TypeReferenceNode) node).name(), ((TypeReferenceNode) node).typeArguments());
            case HERITAGE_TYPE ->
                declared.references.of(node, ((HeritageType) node).expression(), ((HeritageType) node).typeArguments());
            case IMPORT_TYPE -> declared.references.imported((ImportTypeNode) node);
            case TYPE_QUERY -> declared.entities.query((TypeQueryNode) node);
            case THIS_TYPE -> thisType(node);
            case TYPE_LITERAL -> objectType((TypeLiteralNode) node);
            case FUNCTION_TYPE -> functionType((FunctionTypeNode) node);
            case ARRAY_TYPE -> array((ArrayTypeNode) node);
            case TUPLE_TYPE -> tuple((TupleTypeNode) node);
            case UNION_TYPE ->
                ops.unions.of(
                        Arrays.asList(all(((UnionTypeNode) node).types())), Unions.Reduction.LITERALS, aliasOf(node));
            case INTERSECTION_TYPE -> intersection((IntersectionTypeNode) node);
            case PARENTHESIZED_TYPE -> of(((ParenthesizedTypeNode) node).type());
            case TYPE_OPERATOR -> operator((TypeOperatorNode) node);
            case INDEXED_ACCESS_TYPE -> declared.computed.indexed((IndexedAccessTypeNode) node);
            case MAPPED_TYPE -> declared.computed.mapped((MappedTypeNode) node);
            case CONDITIONAL_TYPE -> declared.computed.conditional((ConditionalTypeNode) node);
            case INFER_TYPE -> declared.parameters.of(declared.program.symbolOf(((InferTypeNode) node).parameter()));
            case TEMPLATE_TYPE ->
                ops.templates.of(((TemplateTypeNode) node).texts(), all(((TemplateTypeNode) node).types()));
            case TYPE_PREDICATE -> ((TypePredicateNode) node).asserts() ? types.voidType : types.booleanType;
            default -> throw new IllegalArgumentException(node + " is no type");
        };
    }

    private Type keyword(KeywordTypeNode node) {
        return switch (node.keyword()) {
            case ANY -> types.any;
            case UNKNOWN -> types.unknown;
            case NEVER -> types.never;
            case VOID -> types.voidType;
            case UNDEFINED -> types.undefined;
            case NULL -> types.nullType;
            case STRING -> types.string;
            case NUMBER -> types.number;
            case BIGINT -> types.bigint;
            case BOOLEAN -> types.booleanType;
            case SYMBOL -> types.symbol;
            case OBJECT ->
                node.has(Modifiers.DOC) && !declared.program.has(Flag.NO_IMPLICIT_ANY) ? types.any : types.nonPrimitive;
            default -> types.error;
        };
    }

    /** The regular type of a string, number, bigint or boolean literal. */
    public Type literal(Expression literal) {
        if (literal instanceof StringLiteral string) return types.stringLiteral(string.value());
        if (literal instanceof NumberLiteral number) return types.numberLiteral(number.value());
        if (literal instanceof BooleanLiteral truth) return types.booleanLiteral(truth.value());
        if (!(literal instanceof BigIntLiteral big)) return types.error;
        types.budget().spend((long) big.digits().length() * big.digits().length() / 1000);
        return types.bigintLiteral(new BigInteger(big.digits()));
    }

    /** The alias whose whole right-hand side the node is. */
    @Nullable
    Alias aliasOf(Node node) {
        Node parent = node.parent();
        while (parent instanceof ParenthesizedTypeNode || isReadonlyOperator(parent)) parent = parent.parent();
        if (!(parent instanceof TypeAliasDeclaration alias)
                || alias.name().text().isEmpty()) return null;
        return declared.named.alias(declared.program.symbolOf(alias)).ofBody();
    }

    private static boolean isReadonlyOperator(Node node) {
        return node instanceof TypeOperatorNode operator && operator.operator() == Token.READONLY;
    }

    private Type thisType(TypeNode node) {
        Type self = declared.named.thisTypeAt(node);
        return self != null
                ? self
                : declared.error(
                        node,
                        ClassError.THIS_TYPE_OUTSIDE_MEMBER,
                        "the type 'this' exists only in an instance member of a class or interface");
    }

    private Type objectType(TypeLiteralNode node) {
        Alias alias = aliasOf(node);
        if (node.members().isEmpty() && alias == null) return types.emptyLiteral;
        Lazy<Members> members = node.members().isEmpty()
                ? Lazy.of(Members.EMPTY)
                : types.lazyMembers(() -> declared.members.ofInstance(declared.program.symbolOf(node), null));
        return types.shape(
                Declared.siteAt(node),
                Traits.TYPE_LITERAL | Traits.CLOSED,
                declared.scopes.mentionedIn(node, alias),
                alias,
                members);
    }

    private Type functionType(FunctionTypeNode node) {
        Alias alias = aliasOf(node);
        return types.shape(
                Declared.siteAt(node),
                Traits.TYPE_LITERAL,
                declared.scopes.mentionedIn(node, alias),
                alias,
                types.lazyMembers(
                        () -> Members.ofSignatures(List.of(declared.signatures.of(node)), node.isConstructor())));
    }

    private Type array(ArrayTypeNode node) {
        Blueprint array = ops.globals.array(isReadonlyOperator(node.parent()));
        if (declared.references.mustWait(node, List.of(node.element()), false))
            return declared.references.deferred(array, node, () -> new Type[] {of(node.element())});
        return types.reference(array, of(node.element()));
    }

    private Type tuple(TupleTypeNode node) {
        List<Element> roles = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        List<TypeNode> written = new ArrayList<>();
        for (TupleElementNode element : node.elements()) {
            TypeNode repeated = element.has(Modifiers.REST) ? elementOfArray(element.type()) : null;
            roles.add(
                    repeated != null
                            ? Element.REST
                            : element.has(Modifiers.REST)
                                    ? Element.VARIADIC
                                    : element.has(Modifiers.OPTIONAL) ? Element.OPTIONAL : Element.REQUIRED);
            labels.add(element.label() == null ? "" : element.label().text());
            written.add(repeated != null ? repeated : element.type());
        }
        TupleShape shape = new TupleShape(roles, labels, isReadonlyOperator(node.parent()), false);
        Supplier<Type[]> elements = () -> {
            Type[] all = all(written);
            for (int i = 0; i < all.length; i++)
                if (roles.get(i) == Element.OPTIONAL) all[i] = ops.unions.orMissing(all[i]);
            return all;
        };
        if (!written.isEmpty() && Tuples.isNormal(shape) && declared.references.mustWait(node, written, false)) {
            return declared.references.deferred(ops.tuples.blueprint(shape), node, elements);
        }
        return ops.tuples.tuple(shape, elements.get());
    }

    /** {@code T}, for what is written as {@code T[]} or {@code [...T[]]}. */
    private static @Nullable TypeNode elementOfArray(TypeNode written) {
        TypeNode node = Nodes.skipParentheses(written);
        if (node instanceof TupleTypeNode tuple
                && tuple.elements().size() == 1
                && tuple.elements().get(0).has(Modifiers.REST))
            return elementOfArray(tuple.elements().get(0).type());
        return node instanceof ArrayTypeNode array ? array.element() : null;
    }

    private Type intersection(IntersectionTypeNode node) {
        List<Type> parts = Arrays.asList(all(node.types()));
        int empty = parts.size() == 2 ? parts.indexOf(types.emptyLiteral) : -1;
        Type other = empty < 0 ? types.unknown : parts.get(1 - empty);
        boolean keepsLiterals = other.is(Kinds.STRING | Kinds.NUMBER | Kinds.BIGINT)
                || (other.is(Kinds.TEMPLATE) && Templates.isPattern(other));
        return ops.intersections.of(parts, aliasOf(node), keepsLiterals);
    }

    private Type operator(TypeOperatorNode node) {
        Type operand = of(node.operand());
        if (node.operator() == Token.KEYOF) return ops.keys.of(operand);
        if (node.operator() == Token.READONLY) return operand;
        Node holder = node.parent();
        while (holder instanceof ParenthesizedTypeNode) holder = holder.parent();
        return operand == types.symbol ? declared.names.uniqueSymbolFor(holder) : types.error;
    }
}
