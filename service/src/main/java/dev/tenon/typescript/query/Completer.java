package dev.tenon.typescript.query;

import dev.tenon.query.Candidate;
import dev.tenon.query.Candidate.Relevance;
import dev.tenon.query.Insight;
import dev.tenon.query.TypeOffers;
import dev.tenon.source.Bundle;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Notation;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.Inspection;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.BreakStatement;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.ContinueStatement;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.IndexedAccessTypeNode;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.LabeledStatement;
import dev.tenon.typescript.syntax.LiteralTypeNode;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.ThisTypeNode;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.UnionTypeNode;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what kind of thing may stand in place of a name or a string, and gathers those. */
final class Completer {
    private static final List<Candidate> VALUE_KEYWORDS =
            Candidate.keywords("async await class false function new null super this true typeof void");
    private static final List<Candidate> STATEMENT_KEYWORDS = Candidate.keywords(
            "break case const continue declare default delete do else enum export for if import interface let return switch throw try type var while yield");
    private static final List<Candidate> TYPE_KEYWORDS = Candidate.keywords(
            "any bigint boolean false keyof never null number object readonly string symbol true typeof undefined unknown void");

    private final Typer typer;
    private final Inspection inspection;
    private final Program program;
    private final Operators ops;
    private final TypeOffers offers;
    private final ScopeOffers scopes;
    private final Bundle bundle;

    Completer(Typer typer, Inspection inspection, TypeOffers offers, Bundle bundle) {
        this.typer = typer;
        this.inspection = inspection;
        this.program = typer.declared.program;
        this.ops = typer.declared.ops;
        this.offers = offers;
        this.scopes = new ScopeOffers(typer);
        this.bundle = bundle;
    }

    Insight.@Nullable Offer at(Node node) {
        Node tag = node;
        while (tag.parentOrNull() instanceof PropertyAccess whole) tag = whole;
        if (tag.parentOrNull() instanceof JsxElement closed && tag.equals(closed.closingTag()))
            return new Insight.Offer(
                    List.of(Candidate.plain(closed.tag().span().text(), Candidate.Kind.KEYWORD, Relevance.EXPECTED)),
                    tag.span());
        if (node.parentOrNull() instanceof JsxElement element
                && (node instanceof StringLiteral || node instanceof Identifier))
            return element.isFragment() ? null : new Insight.Offer(tags(node), node.span());
        if (node.parentOrNull() instanceof PropertyAssignment attribute
                && attribute.name().equals(node)
                && attribute.parent() instanceof JsxProps props)
            return new Insight.Offer(keys(props, props.attributes(), attribute, true), node.span());
        if (node instanceof StringLiteral string) return Insight.Offer.inString(inString(string), string.span());
        if (node instanceof KeywordTypeNode || node instanceof ThisTypeNode) return Insight.Offer.ofNames(types(node));
        boolean isWord = node instanceof Identifier
                || node instanceof PrivateName
                || node instanceof BooleanLiteral
                || node instanceof NullLiteral
                || node instanceof ThisExpression;
        return isWord ? Insight.Offer.ofNames(forName(node, node.parent())) : null;
    }

    private List<Candidate> forName(Node name, Node parent) {
        if (parent instanceof PropertyAccess access && access.name().equals(name)) {
            return Places.meaningOf(access) == Meaning.VALUE || Places.meaningOf(access) == Meaning.ANY
                    ? members(typer.typeOf(access.expression()), access)
                    : typesIn(access.expression());
        }
        if (parent instanceof QualifiedName dotted && dotted.right().equals(name))
            return Places.isInTypeQuery(dotted)
                    ? members(typer.reference(dotted.left()), null)
                    : typesIn(dotted.left());
        if (parent instanceof ImportTypeNode imported)
            return scopes.exportsOf(
                    program.modules.resolve(imported.module()),
                    imported.isTypeOf() ? Meaning.VALUE : Meaning.TYPE | Meaning.NAMESPACE);
        if (parent instanceof ImportSpecifier specifier && parent.parent() instanceof ImportDeclaration declaration)
            return specifier.imported().equals(name)
                    ? importable(
                            declaration.module(),
                            declaration.specifiers().stream().map(ImportSpecifier::imported),
                            name)
                    : List.of();
        if (parent instanceof ExportSpecifier specifier && parent.parent() instanceof ExportDeclaration declaration) {
            if (!specifier.local().equals(name)) return List.of();
            return declaration.module() == null
                    ? scopes.inScope(name, Meaning.ANY)
                    : importable(
                            declaration.module(),
                            declaration.specifiers().stream().map(ExportSpecifier::local),
                            name);
        }
        if (parent instanceof BindingElement element && Places.isKeyOf(element, name)) return destructured(element);
        if (parent instanceof Named named && name.equals(named.name()))
            return parent.parent() instanceof ObjectLiteral literal
                    ? keys(literal, literal.members(), parent, false)
                    : List.of();
        if (parent instanceof BreakStatement
                || parent instanceof ContinueStatement
                || parent instanceof LabeledStatement
                || parent instanceof MetaProperty) return List.of();
        int meaning = Places.meaningOf(name);
        return meaning == Meaning.TYPE || meaning == Meaning.NAMESPACE || parent instanceof LiteralTypeNode
                ? types(name)
                : values(name);
    }

    /** A name in lower case is no component. */
    private List<Candidate> tags(Node tag) {
        List<Candidate> all = scopes.inScope(tag, Meaning.VALUE);
        all.removeIf(candidate -> candidate.relevance() == Relevance.FAR
                || !Character.isUpperCase(candidate.label().charAt(0)));
        for (Property intrinsic : ops.structure.properties(inspection.intrinsicElements(tag)))
            all.add(offers.member(intrinsic, Relevance.FAR));
        return all;
    }

    private List<Candidate> types(Node place) {
        List<Candidate> all = scopes.inScope(place, Meaning.TYPE | Meaning.NAMESPACE);
        all.addAll(TYPE_KEYWORDS);
        return all;
    }

    private List<Candidate> typesIn(Node container) {
        return scopes.exportsOf(
                program.names.findEntity(container, Meaning.NAMESPACE), Meaning.TYPE | Meaning.NAMESPACE);
    }

    private List<Candidate> values(Node place) {
        List<Candidate> all = literals(place, false);
        all.addAll(scopes.inScope(place, Meaning.VALUE));
        all.add(Candidate.plain("undefined", Candidate.Kind.KEYWORD, Relevance.KEYWORD));
        all.addAll(VALUE_KEYWORDS);
        if (place.parent() instanceof ExpressionStatement) all.addAll(STATEMENT_KEYWORDS);
        return all;
    }

    /** With no access, only what is public. */
    private List<Candidate> members(Type type, @Nullable PropertyAccess access) {
        Type object = inspection.present(type);
        List<Candidate> all = new ArrayList<>();
        for (Property property : ops.structure.properties(object)) {
            boolean isWritable = property.hasPrivateName() || Notation.TYPESCRIPT.isPlainName(property.name);
            boolean isUsable = access == null
                    ? !property.has(Property.HIDDEN) && !property.hasPrivateName()
                    : inspection.mayUse(access, object, property);
            if (isWritable && isUsable) all.add(member(property, object));
        }
        if (ops.structure.hasSignatures(object)) {
            for (Property ofFunctions : ops.structure.properties(ops.globals.function())) {
                Property property =
                        ofFunctions.hasSpecialName() ? null : ops.structure.property(object, ofFunctions.name);
                if (property != null) all.add(offers.member(property, Relevance.FAR));
            }
        }
        return all;
    }

    private Candidate member(Property property, Type object) {
        boolean isInherited =
                property.owner != null && object instanceof ReferenceType own && own.blueprint != property.owner;
        Relevance relevance = isInherited ? Relevance.OUTER : Relevance.NEAR;
        if (property.site == null
                || !(property.site.declaration instanceof Symbol symbol)
                || symbol.has(Meaning.PROPERTY | Meaning.METHOD | Meaning.ACCESSOR))
            return offers.member(property, property.has(Property.PROTOTYPE) ? Relevance.FAR : relevance);
        return offers.member(property, ScopeOffers.kindOf(program.aliases.resolve(symbol), true), relevance);
    }

    private List<Candidate> destructured(BindingElement element) {
        ObjectPattern pattern = (ObjectPattern) element.parent();
        Set<@Nullable String> taken = new HashSet<>();
        for (BindingElement other : pattern.elements()) {
            if (!other.equals(element))
                taken.add(Nodes.nameText(other.propertyName() != null ? other.propertyName() : other.name()));
        }
        List<Candidate> all = members(typer.declared.values.of((VariableLike) pattern.parent()), null);
        all.removeIf(candidate -> taken.contains(candidate.label()));
        return all;
    }

    private List<Candidate> importable(StringLiteral module, Stream<Identifier> listed, Node name) {
        Set<String> taken = listed.filter(other -> !other.equals(name))
                .map(Identifier::text)
                .collect(Collectors.toSet());
        List<Candidate> all = scopes.exportsOf(program.modules.resolve(module), Meaning.ANY);
        all.removeIf(candidate -> taken.contains(candidate.label()));
        return all;
    }

    /** Where no keys are expected, a lone name is the shorthand for a variable. */
    private List<Candidate> keys(Node literal, List<Member> members, Node member, boolean takesAnyText) {
        Set<@Nullable String> taken = new HashSet<>();
        for (Member other : members) {
            if (!other.equals(member) && other instanceof Named named) taken.add(Nodes.nameText(named.name()));
        }
        String own = Nodes.nameText(((Named) member).name());
        List<Candidate> all = new ArrayList<>();
        for (Type expected : inspection.expectations(literal)) {
            Type data =
                    ops.unions.filter(expected, alternative -> !isThenable(alternative) || !expected.is(Kinds.UNION));
            Property echo = own == null ? null : ops.structure.property(data, own);
            boolean echoesItself = echo != null && Declarations.of(echo.site).contains(member);
            all.addAll(offers.keys(data, key -> !taken.contains(key) && !(echoesItself && key.equals(own))));
        }
        if (all.isEmpty() && member instanceof ShorthandProperty shorthand)
            return scopes.inScope(shorthand.name(), Meaning.VALUE);
        if (!takesAnyText) all.replaceAll(Completer::quotedIfNeeded);
        return all;
    }

    /** What an async function returns may also be a promise, but nobody writes one out. */
    private boolean isThenable(Type type) {
        return type.is(Kinds.OBJECT) && ops.structure.property(type, "then") != null;
    }

    private static Candidate quotedIfNeeded(Candidate key) {
        return Notation.TYPESCRIPT.isPlainName(key.label())
                ? key
                : new Candidate(
                        Notation.TYPESCRIPT.quote(key.label()),
                        key.kind(),
                        key.relevance(),
                        key.commented(),
                        key.type());
    }

    private List<Candidate> inString(StringLiteral string) {
        Node parent = string.parent();
        if (string.tree().moduleSpecifiers().contains(string))
            return ModuleNames.from(
                    string.tree().file(), bundle, program.globals(string).keySet());
        if (parent instanceof Named named && string.equals(named.name()))
            return parent.parent() instanceof ObjectLiteral literal
                    ? keys(literal, literal.members(), parent, true)
                    : List.of();
        if (parent instanceof ElementAccess access && access.index().equals(string))
            return offers.keys(inspection.present(typer.typeOf(access.expression())), key -> true);
        if (!(parent instanceof LiteralTypeNode)) return literals(string, true);
        Node written = parent.parent() instanceof UnionTypeNode union ? union : parent;
        if (written.parent() instanceof IndexedAccessTypeNode indexed)
            return offers.keys(typer.declared.type(indexed.objectType()), key -> true);
        return written.parent() instanceof TypeReferenceNode reference
                ? typeArguments(reference, reference.typeArguments().indexOf(written))
                : List.of();
    }

    /** The strings that the constraint of an alias's type parameter allows, such as the keys for {@code Pick}. */
    private List<Candidate> typeArguments(TypeReferenceNode reference, int position) {
        Symbol symbol = program.names.findEntity(reference.name(), Meaning.TYPE);
        if (symbol == null || !symbol.has(Meaning.TYPE_ALIAS)) return List.of();
        var parameters = typer.declared.named.alias(symbol).parameters;
        Type constraint = position < parameters.length ? parameters[position].declaredConstraint() : null;
        if (constraint == null) return List.of();
        Type[] earlier = reference.typeArguments().stream()
                .limit(position)
                .map(typer.declared::type)
                .toArray(Type[]::new);
        return offers.literals(
                ops.instantiate(constraint, Mapper.of(Arrays.copyOf(parameters, position), earlier)), true);
    }

    /** A value that is compared with another may be any that the other can have. */
    private List<Candidate> literals(Node value, boolean inString) {
        Node parent = value.parent();
        List<Type> expected;
        if (parent instanceof CaseClause && parent.parent() instanceof SwitchStatement choice)
            expected = List.of(unhandled(choice, parent));
        else if (parent instanceof BinaryExpression binary && isEquality(binary.operator()))
            expected = List.of(typer.typeOf(binary.left().equals(value) ? binary.right() : binary.left()));
        else expected = inspection.expectations(value);
        List<Candidate> all = new ArrayList<>();
        for (Type type : expected) all.addAll(offers.literals(type, inString));
        return all;
    }

    private Type unhandled(SwitchStatement choice, Node clause) {
        Set<Type> handled = new HashSet<>();
        for (CaseClause other : choice.clauses()) {
            if (!other.equals(clause) && other.test() != null)
                handled.add(typer.typeOf(other.test()).regular());
        }
        return ops.unions.filter(
                ops.constraints.baseOrSelf(typer.typeOf(choice.expression())),
                alternative -> !handled.contains(alternative.regular()));
    }

    private static boolean isEquality(Token operator) {
        return operator.text().startsWith("==") || operator.text().startsWith("!=");
    }
}
