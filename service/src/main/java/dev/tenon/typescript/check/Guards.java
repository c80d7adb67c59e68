package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.flow.Narrowings;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Library.Global;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.MemberNames;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a test narrows one reference. */
final class Guards extends Part {
    private static final int ALIASES_FOLLOWED = 5;

    /**
     * A read of a property of the reference.
     *
     * @param skipsAbsence whether it is written with {@code ?.} or {@code !}
     */
    record Tag(String name, boolean inChain, boolean skipsAbsence) {}

    final Reference reference;
    private final Type declaredType;

    Guards(Typer typer, Reference reference, Type declaredType) {
        super(typer);
        this.reference = reference;
        this.declaredType = declaredType;
    }

    boolean isReference(Node node) {
        return typer.references.matches(reference, node);
    }

    boolean isChainThroughReference(Node node) {
        return strictNulls() && typer.references.isChainThrough(node, reference);
    }

    Type narrow(Type type, Expression test, boolean holds) {
        Node parent = test.parent();
        boolean forAbsence = (Syntax.hasQuestionDot(parent) && Syntax.objectOf(parent) == test)
                || (parent instanceof BinaryExpression binary
                        && binary.operator().withoutAssignment() == Token.COALESCE
                        && binary.left() == test);
        if (forAbsence) return bySorts(type, test, holds ? Values.PRESENT : Values.ABSENT);
        return switch (test.kind()) {
            case IDENTIFIER -> byName(type, (Identifier) test, holds);
            case THIS_EXPRESSION, SUPER_EXPRESSION, META_PROPERTY, PROPERTY_ACCESS, ELEMENT_ACCESS ->
                byTruth(type, test, holds);
            case CALL_EXPRESSION -> byCall(type, (CallExpression) test, holds);
            case PARENTHESIZED_EXPRESSION -> narrow(type, ((ParenthesizedExpression) test).expression(), holds);
            case NON_NULL_EXPRESSION -> narrow(type, ((NonNullExpression) test).expression(), holds);
            case SATISFIES_EXPRESSION -> narrow(type, ((SatisfiesExpression) test).expression(), holds);
            case BINARY_EXPRESSION -> byOperator(type, (BinaryExpression) test, holds);
            case UNARY_EXPRESSION ->
                ((UnaryExpression) test).operator() == Token.NOT
                        ? narrow(type, ((UnaryExpression) test).operand(), !holds)
                        : type;
            default -> type;
        };
    }

    /** A constant that holds a test narrows as the test does, as long as the reference cannot have changed. */
    private Type byName(Type type, Identifier name, boolean holds) {
        Expression test = typer.flow.aliasDepth < ALIASES_FOLLOWED && !isReference(name) ? constantValue(name) : null;
        if (test == null) return byTruth(type, name, holds);
        Type narrowed;
        typer.flow.aliasDepth++;
        try {
            narrowed = narrow(type, test, holds);
        } finally {
            typer.flow.aliasDepth--;
        }
        return narrowed == type || typer.references.isUnchanging(reference, name)
                ? narrowed
                : byTruth(type, name, holds);
    }

    private @Nullable Expression constantValue(Identifier name) {
        return typer.identifiers.symbolOf(name).valueDeclaration() instanceof VariableDeclaration variable
                        && variable.variableKind().isConstant()
                        && variable.type() == null
                        && !variable.parent().has(Modifiers.EXPORT)
                ? variable.initializer()
                : null;
    }

    private Type byTruth(Type type, Expression test, boolean holds) {
        boolean present = holds && !isReference(test) && isChainThroughReference(test);
        return bySorts(
                present ? values.narrow(type, Values.PRESENT) : type, test, holds ? Values.TRUTHY : Values.FALSY);
    }

    private Type bySorts(Type type, Expression test, int sorts) {
        return isReference(test)
                ? values.narrow(type, sorts)
                : byTag(type, test, property -> values.keep(property, sorts));
    }

    /** Narrows a union by a test of one of its discriminants. Any other expression leaves it as it is. */
    Type byTag(Type type, Node read, UnaryOperator<Type> narrow) {
        Tag tag = tagOf(type, read);
        return tag == null ? type : byTag(type, tag, narrow);
    }

    Type byTag(Type type, Tag tag, UnaryOperator<Type> narrow) {
        boolean skips = tag.skipsAbsence && strictNulls() && type.includes(NULLISH);
        Type property = ops.structure.propertyType(skips ? values.keep(type, Values.PRESENT) : type, tag.name);
        return property == null
                ? type
                : typer.narrowings.byProperty(
                        type, tag.name, skips && tag.inChain ? ops.unions.orUndefined(property) : property, narrow);
    }

    @Nullable
    Tag tagOf(Type type, Node read) {
        Tag tag = declaredType.is(UNION) || type.is(UNION) ? propertyRead(read) : null;
        if (tag == null) return null;
        Type whole = declaredType.is(UNION) && ops.unions.subsets.isWithin(type, declaredType) ? declaredType : type;
        return ops.structure.isDiscriminant(whole, tag.name) ? tag : null;
    }

    private @Nullable Tag propertyRead(Node node) {
        if (Syntax.isAccess(node)) {
            Expression object = Objects.requireNonNull(Syntax.objectOf(node));
            String name = isReference(object) ? typer.references.nameOf(node) : null;
            return name == null
                    ? null
                    : new Tag(
                            name, Nodes.isInChain(node), Nodes.isInChain(node) || object instanceof NonNullExpression);
        }
        if (!(node instanceof Identifier alias)) return null;
        Symbol symbol = typer.identifiers.symbolOf(alias);
        Node declaration = symbol.valueDeclaration();
        if (!(declaration instanceof VariableLike variable)) return null;
        if (variable instanceof VariableDeclaration) {
            Expression value = constantValue(alias);
            return value != null && Syntax.isAccess(value) ? propertyRead(value) : null;
        }
        if (variable.initializer() != null || declaration.has(Modifiers.REST)) return null;
        boolean part = declaration.parent() == reference.name()
                || (Identifiers.isConstant(symbol)
                        && declaration.parent().parent() instanceof VariableDeclaration whole
                        && whole.type() == null
                        && whole.initializer() != null
                        && isReference(whole.initializer()));
        String name = !part
                ? null
                : declaration.parent() instanceof FunctionLike function
                        ? Integer.toString(function.parameters().indexOf(declaration))
                        : typer.patterns.nameOf(declaration);
        return name == null ? null : new Tag(name, false, false);
    }

    private Type byOperator(Type type, BinaryExpression test, boolean holds) {
        types.budget().enter();
        Type narrowed = switch (test.operator()) {
            case ASSIGN, AND_ASSIGN, OR_ASSIGN, COALESCE_ASSIGN ->
                byTruth(narrow(type, test.right(), holds), test.left(), holds);
            case EQUAL, STRICT_EQUAL -> byComparison(type, test, test.operator() == Token.EQUAL, holds);
            case NOT_EQUAL, STRICT_NOT_EQUAL -> byComparison(type, test, test.operator() == Token.NOT_EQUAL, !holds);
            case INSTANCEOF -> byInstanceof(type, test, holds);
            case IN -> byIn(type, test, holds);
            case COMMA -> narrow(type, test.right(), holds);
            case AND, OR ->
                holds == (test.operator() == Token.AND)
                        ? narrow(narrow(type, test.left(), holds), test.right(), holds)
                        : ops.union(narrow(type, test.left(), holds), narrow(type, test.right(), holds));
            default -> type;
        };
        types.budget().leave();
        return narrowed;
    }

    private static Expression operand(Expression written) {
        Expression inner = Nodes.skipParentheses(written);
        if (!(inner instanceof BinaryExpression binary)) return inner;
        return binary.operator() == Token.COMMA
                ? operand(binary.right())
                : binary.operator() == Token.ASSIGN
                                || (binary.operator().isAssignment()
                                        && Syntax.isLogical(binary.operator().withoutAssignment()))
                        ? operand(binary.left())
                        : inner;
    }

    private Type byComparison(Type before, BinaryExpression test, boolean loose, boolean equal) {
        Expression[] sides = {operand(test.left()), operand(test.right())};
        for (int i = 0; i < 2; i++) {
            if (sides[i] instanceof UnaryExpression unary
                    && unary.operator() == Token.TYPEOF
                    && sides[1 - i] instanceof StringLiteral name)
                return byTypeof(before, operand(unary.operand()), name.value(), equal);
        }
        for (int i = 0; i < 2; i++)
            if (isReference(sides[i])) return byEquality(before, typer.expressions.quick(sides[1 - i]), loose, equal);
        Type type = before;
        for (int i = 0; i < 2; i++)
            if (type == before && isChainThroughReference(sides[i]))
                type = byChainValue(type, typer.expressions.quick(sides[1 - i]), loose, equal);
        for (int i = 0; i < 2; i++) {
            Tag tag = tagOf(type, sides[i]);
            if (tag != null) return byTagValue(type, tag, typer.expressions.quick(sides[1 - i]), loose, equal);
        }
        for (int i = 0; i < 2; i++) {
            if ("constructor".equals(Nodes.accessedName(sides[i]))
                    && isReference(Objects.requireNonNull(Syntax.objectOf(sides[i]))))
                return equal ? byConstructor(type, sides[1 - i]) : type;
            if (sides[1 - i] instanceof BooleanLiteral truth && !Syntax.isAccess(sides[i]))
                return narrow(type, sides[i], truth.value() == equal);
        }
        return type;
    }

    private Type byEquality(Type type, Type value, boolean loose, boolean equal) {
        if (!loose || type.is(ANY)) return typer.narrowings.byEquality(type, value, equal);
        if (value.is(NULLISH))
            return strictNulls() ? values.narrow(type, equal ? Values.ABSENT : Values.PRESENT) : type;
        if (!equal) return typer.narrowings.byEquality(type, value, false);
        boolean converts = value.is(STRING | NUMBER) || Unions.isBoolean(value);
        return typer.narrowings.withLiteralsOf(
                ops.unions.filter(
                        type,
                        member -> (converts && member.is(STRING | NUMBER | BOOLEAN_LITERAL))
                                || relation.overlap(member, value)),
                value);
    }

    private Type byTagValue(Type type, Tag tag, Type value, boolean loose, boolean equal) {
        boolean isStrict = !loose || !value.is(NULLISH);
        Type tagged =
                isStrict && type instanceof UnionType union && tag.name.equals(relation.discriminants.tagOf(union))
                        ? relation.discriminants.withTag(union, value)
                        : null;
        if (tagged == null) return byTag(type, tag, property -> byEquality(property, value, loose, equal));
        Type own = ops.structure.propertyType(tagged, tag.name);
        return equal
                ? tagged
                : own != null && own.is(UNIT) ? ops.unions.filter(type, member -> member != tagged) : type;
    }

    /** A chain that equals something defined, or differs from undefined, was not cut short. */
    private Type byChainValue(Type type, Type value, boolean loose, boolean equal) {
        long absent = loose ? NULLISH : UNDEFINED;
        return value.every(member -> equal ? !member.is(TOP | absent) : member.is(absent))
                ? values.narrow(type, Values.PRESENT)
                : type;
    }

    private Type byTypeof(Type type, Expression subject, String name, boolean equal) {
        UnaryOperator<Type> narrow =
                tested -> equal ? bySortName(tested, name) : values.narrow(tested, sortsOtherThan(name));
        if (isReference(subject)) return narrow.apply(type);
        boolean present = isChainThroughReference(subject) && equal != name.equals("undefined");
        return byTag(present ? values.narrow(type, Values.PRESENT) : type, subject, narrow);
    }

    static int sortsOtherThan(String typeofName) {
        return Values.except(
                switch (typeofName) {
                    case "string" -> Values.STRINGS;
                    case "number" -> Values.NUMBERS;
                    case "bigint" -> Values.BIGINTS;
                    case "boolean" -> Values.BOOLEANS;
                    case "symbol" -> Values.SYMBOLS;
                    case "undefined" -> Values.UNDEFINEDS;
                    case "function" -> Values.FUNCTIONS;
                    case "object" -> Values.OBJECTS | Values.NULLS;
                    default -> Values.OBJECTS | Values.FUNCTIONS | Values.OTHERS;
                });
    }

    Type bySortName(Type type, String name) {
        Narrowings narrowings = typer.narrowings;
        return switch (name) {
            case "string" -> narrowings.bySort(type, types.string, Values.STRINGS);
            case "number" -> narrowings.bySort(type, types.number, Values.NUMBERS);
            case "bigint" -> narrowings.bySort(type, types.bigint, Values.BIGINTS);
            case "boolean" -> narrowings.bySort(type, types.booleanType, Values.BOOLEANS);
            case "symbol" -> narrowings.bySort(type, types.symbol, Values.SYMBOLS);
            case "undefined" -> narrowings.bySort(type, types.undefined, Values.UNDEFINEDS);
            case "function" ->
                type.is(ANY) ? type : narrowings.bySort(type, ops.globals.type(Global.FUNCTION), Values.FUNCTIONS);
            case "object" ->
                type.is(ANY)
                        ? type
                        : ops.union(
                                narrowings.bySort(type, types.nonPrimitive, Values.OBJECTS),
                                narrowings.bySort(type, types.nullType, Values.NULLS));
            default -> narrowings.bySort(type, types.nonPrimitive, Values.OBJECTS | Values.FUNCTIONS);
        };
    }

    private boolean isTooWide(Type tested) {
        return tested == ops.globals.object() || tested == ops.globals.function();
    }

    private Type byConstructor(Type type, Expression constructor) {
        Type instance = ops.structure.propertyType(typer.expressions.quick(constructor), "prototype");
        if (instance == null || instance.is(ANY) || isTooWide(instance)) return type;
        if (type.is(ANY)) return instance;
        return ops.unions.filter(
                type,
                member -> (isClass(member) || isClass(instance))
                        ? member.site == instance.site
                        : relation.isSubtype(member, instance));
    }

    private static boolean isClass(Type type) {
        return type instanceof ReferenceType reference && reference.blueprint.isClass;
    }

    private Type byInstanceof(Type type, BinaryExpression test, boolean holds) {
        Expression subject = operand(test.left());
        if (!isReference(subject))
            return holds && isChainThroughReference(subject) ? values.narrow(type, Values.PRESENT) : type;
        Type constructor = typer.expressions.quick(test.right());
        Type hasInstance = ops.structure.propertyType(constructor, MemberNames.wellKnown("hasInstance"));
        Signature custom = hasInstance == null ? null : ops.structure.onlySignature(hasInstance, false);
        TypePredicate predicate =
                custom == null ? null : ops.signatures.erased(custom).typePredicate();
        if (predicate != null && predicate.type() != null)
            return typer.narrowings.byType(type, predicate.type(), holds, true);
        if (!typer.narrowings.derives(constructor, ops.globals.function())) return type;
        Type instance = ops.unions.map(constructor, this::instanceOf);
        boolean saysNothing = holds
                ? type.is(ANY) && isTooWide(instance)
                : !instance.is(OBJECT) || ops.structure.isEmptyShape(instance);
        return saysNothing ? type : typer.narrowings.byType(type, instance, holds, true);
    }

    private Type instanceOf(Type constructor) {
        Type prototype = ops.structure.propertyType(constructor, "prototype");
        if (prototype != null && !prototype.is(ANY)) return prototype;
        List<Signature> signatures = ops.structure.signatures(constructor, true);
        return signatures.isEmpty()
                ? types.emptyObject
                : ops.unions.of(signatures.stream()
                        .map(signature -> ops.signatures.erased(signature).resultType())
                        .toList());
    }

    private Type byIn(Type type, BinaryExpression test, boolean holds) {
        Expression object = operand(test.right());
        if (test.left() instanceof PrivateName name) {
            Type brand = isReference(object) ? typer.visibility.brandOf(name) : null;
            return brand == null ? type : typer.narrowings.byType(type, brand, holds, true);
        }
        boolean ofItsObject = types.missing != types.undefined
                && Unions.contains(type, types.missing)
                && reference.object() != null
                && typer.references.matches(reference.object(), object);
        Type key = ofItsObject || isReference(object)
                ? typer.expressions.quick(test.left()).regular()
                : types.never;
        String name = Keys.nameOf(key);
        if (name == null) return type;
        if (ofItsObject)
            return name.equals(reference.name())
                    ? values.keep(type, holds ? Values.except(Values.UNDEFINEDS) : Values.UNDEFINEDS)
                    : type;
        if (type.some(member -> mayHave(member, name, true)))
            return ops.unions.filter(type, member -> mayHave(member, name, holds));
        return holds ? ops.intersection(type, global("Record", key, types.unknown)) : type;
    }

    private boolean mayHave(Type type, String name, boolean present) {
        // A global that the window has as an optional property may be missing from it.
        if (!present
                && type instanceof IntersectionType parts
                && parts.anyMember(part -> part.has(Traits.NAMESPACE))
                && parts.anyMember(part -> isOptionalIn(part, name))) return true;
        Property property = ops.structure.property(type, name);
        return property != null
                ? present || property.isOptional()
                : !present || ops.structure.indexForName(type, name) != null;
    }

    private boolean isOptionalIn(Type type, String name) {
        Property property = ops.structure.property(type, name);
        return property != null && property.isOptional();
    }

    private Type byCall(Type type, CallExpression call, boolean holds) {
        Expression receiver = Syntax.isAccess(call.callee()) ? Syntax.objectOf(call.callee()) : null;
        boolean concerned = (receiver != null && concerns(receiver))
                || call.arguments().stream().anyMatch(this::concerns);
        Signature signature = concerned && (holds || !call.inChain()) ? typer.effects.signatureOf(call) : null;
        TypePredicate predicate = signature == null ? null : signature.typePredicate();
        if (predicate != null && !predicate.asserts()) return byPredicate(type, predicate, call, holds);
        return holds && isChainThroughReference(call) ? values.narrow(type, Values.PRESENT) : type;
    }

    private boolean concerns(Expression argument) {
        for (Node node = References.unwrapped(argument);
                node != null;
                node = Syntax.isAccess(node)
                        ? References.unwrapped(Objects.requireNonNull(Syntax.objectOf(node)))
                        : null) {
            if (isReference(node)) return true;
        }
        return false;
    }

    Type byPredicate(Type type, TypePredicate predicate, CallExpression call, boolean holds) {
        Type tested = predicate.type();
        Expression subject = subjectOf(predicate, call);
        if (tested == null || subject == null || (type.is(ANY) && isTooWide(tested))) return type;
        if (isReference(subject)) return typer.narrowings.byType(type, tested, holds, false);
        boolean present = isChainThroughReference(subject)
                && (holds ? !values.mayHold(tested, Values.UNDEFINEDS) : tested.every(member -> member.is(NULLISH)));
        return byTag(
                present ? values.narrow(type, Values.PRESENT) : type,
                subject,
                property -> typer.narrowings.byType(property, tested, holds, false));
    }

    private static @Nullable Expression subjectOf(TypePredicate predicate, CallExpression call) {
        if (predicate.parameter() != TypePredicate.RECEIVER)
            return predicate.parameter() < call.arguments().size()
                    ? call.arguments().get(predicate.parameter())
                    : null;
        Expression callee = Nodes.skipParentheses(call.callee());
        return Syntax.isAccess(callee) ? Syntax.objectOf(callee) : null;
    }
}
