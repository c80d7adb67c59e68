package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Values that must not be null or undefined, and the optional chains that let them be. */
final class Nullability extends Part {
    /** Each list has the errors for null, for undefined, and for both. */
    private static final List<TsError> OF_CALLEES = List.of(
            ExpressionError.CALLEE_POSSIBLY_NULL,
            ExpressionError.CALLEE_POSSIBLY_UNDEFINED,
            ExpressionError.CALLEE_POSSIBLY_NULLISH);

    private static final List<TsError> OF_NAMES = List.of(
            ExpressionError.NAME_POSSIBLY_NULL,
            ExpressionError.NAME_POSSIBLY_UNDEFINED,
            ExpressionError.NAME_POSSIBLY_NULLISH);
    private static final List<TsError> OF_VALUES = List.of(
            ExpressionError.VALUE_POSSIBLY_NULL,
            ExpressionError.VALUE_POSSIBLY_UNDEFINED,
            ExpressionError.VALUE_POSSIBLY_NULLISH);

    /** For a link of an optional chain that may be skipped, its type when it is not. */
    private final Table<Node, Optional<Type>> whenReached = types.journal.table();

    /**
     * What an access or call applies to.
     *
     * @param mayBeSkipped whether a {@code ?.} may end the chain before it
     */
    record Link(Type object, boolean mayBeSkipped) {}

    Nullability(Typer typer) {
        super(typer);
    }

    Link linkOf(Node node, Expression object, Type type) {
        if (!Nodes.isInChain(node)) return new Link(type, false);
        if (Syntax.hasQuestionDot(node)) {
            Type present = values.nonNullable(type);
            return new Link(present, present != type);
        }
        Optional<Type> reached = whenReached.get(object);
        return reached == null || reached.isEmpty() ? new Link(type, false) : new Link(reached.get(), true);
    }

    /** The type of a link, with the undefined that a skipped chain gives. */
    Type completed(Node node, Link link, Type type) {
        if (Nodes.isInChain(node)) whenReached.put(node, link.mayBeSkipped ? Optional.of(type) : Optional.empty());
        return link.mayBeSkipped ? ops.unions.orUndefined(type) : type;
    }

    /** The type of an expression that the call or access of a chain has for its {@code this}. */
    Type reached(Node link, Expression object) {
        return linkOf(link, object, check(object)).object;
    }

    Type asserted(NonNullExpression node) {
        Link link = linkOf(node, node.expression(), check(node.expression()));
        return completed(node, link, values.nonNullable(link.object));
    }

    /** The type without null and undefined, where it names them. A bare type parameter stays as it is. */
    Type withoutAbsence(Type type) {
        return values.isNullable(type, Values.ABSENT) ? values.nonNullable(type) : type;
    }

    /** What is left of a value when a default replaces undefined. */
    Type withoutUndefined(Type type) {
        if (!strictNulls()) return type;
        boolean hidden = type.some(member -> member.includes(ABSTRACT) && values.isNullable(member, Values.UNDEFINEDS));
        return values.keep(
                hidden ? ops.unions.map(type, ops.constraints::baseOrSelf) : type, Values.except(Values.UNDEFINEDS));
    }

    /** The type without null and undefined, which are reported. */
    Type require(Type type, Node node) {
        return require(type, node, false);
    }

    Type require(Type type, Node node, boolean called) {
        if (type.is(UNKNOWN) && strictNulls()) {
            return error(
                    node,
                    isNamed(node) ? ExpressionError.NAME_OF_UNKNOWN_TYPE : ExpressionError.VALUE_OF_UNKNOWN_TYPE,
                    Syntax.describe(node) + " is of type 'unknown'; narrow it with a test first");
        }
        if (!type.includes(NULLISH | ABSTRACT_VALUE) || !values.isNullable(type, Values.ABSENT)) return type;
        program.report(possiblyAbsent(type, node, called));
        Type present = values.nonNullable(type);
        return present.is(NULLISH | NEVER) ? types.error : present;
    }

    private static boolean isNamed(Node node) {
        return node instanceof Expression expression && Nodes.isEntityName(expression);
    }

    private Diagnostic possiblyAbsent(Type type, Node node, boolean called) {
        boolean mayBeNull = values.isNullable(type, Values.NULLS);
        boolean both = mayBeNull && values.isNullable(type, Values.UNDEFINEDS);
        String absence = both ? "null or undefined" : mayBeNull ? "null" : "undefined";
        if (!called
                && (node instanceof NullLiteral
                        || (node instanceof Expression value && typer.identifiers.isUndefined(value)))) {
            return TsError.at(node.span(), ExpressionError.NULLISH_LITERAL_USED, absence + " cannot be used here");
        }
        TsError problem =
                (called ? OF_CALLEES : isNamed(node) ? OF_NAMES : OF_VALUES).get(both ? 2 : mayBeNull ? 0 : 1);
        String message = Syntax.describe(node)
                + (type.every(member -> member.is(NULLISH)) ? " is " : " may be ")
                + absence
                + (called ? ", so it cannot be called" : "");
        Diagnostic diagnostic = TsError.at(node.span(), problem, message);
        if (type.every(member -> member.is(NULLISH)) || !(node instanceof Expression) || Syntax.isInTypeQuery(node))
            return diagnostic;
        Node user = node.parent();
        SourceFile file = node.tree().file();
        boolean chains = Syntax.objectOf(user) == node && canBeChained(user);
        Span after = file.span(node.end(), node.end());
        if (chains)
            diagnostic = diagnostic.withFix(Fix.of("Use '?.'", after, user instanceof PropertyAccess ? "?" : "?."));
        boolean tight = isNamed(node) || Syntax.objectOf(node) != null || node instanceof ParenthesizedExpression;
        return tight && Syntax.writeTo(node) == Syntax.Write.NONE
                ? diagnostic.withFix(Fix.of("Assert that it is there with '!'", after, "!"))
                : diagnostic;
    }

    /** An optional chain cannot be written to, and must have its {@code ?.} right after the object. */
    private static boolean canBeChained(Node link) {
        Node outermost = link;
        while (Syntax.objectOf(outermost.parent()) == outermost) outermost = outermost.parent();
        char next = link.tree()
                .file()
                .text()
                .charAt(Objects.requireNonNull(Syntax.objectOf(link)).end());
        return (next == '.' || next == '[' || next == '(') && Syntax.writeTo(outermost) == Syntax.Write.NONE;
    }
}
