package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.UNIT;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.types.flow.Values;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How taking one of a run of clauses narrows a reference. An empty run means that no clause matched. */
final class SwitchGuards extends Part {
    private final Guards guards;
    private final SwitchStatement choice;
    private final int first;
    private final int end;
    private final List<CaseClause> taken;
    private final boolean byDefault;

    SwitchGuards(Typer typer, Guards guards, SwitchStatement choice, int first, int end) {
        super(typer);
        this.guards = guards;
        this.choice = choice;
        this.first = first;
        this.end = end;
        this.taken = choice.clauses().subList(first, end);
        this.byDefault = first == end || taken.stream().anyMatch(clause -> clause.test() == null);
    }

    Type narrow(Type type) {
        Expression subject = Nodes.skipParentheses(choice.expression());
        Expression typeofOperand =
                subject instanceof UnaryExpression unary && unary.operator() == Token.TYPEOF ? unary.operand() : null;
        if (guards.isReference(subject)) return byValue(type);
        if (typeofOperand != null && guards.isReference(typeofOperand)) return byTypeof(type);
        if (subject instanceof BooleanLiteral truth) return truth.value() ? byConditions(type) : type;
        Type absence = typeofOperand == null ? types.undefined : types.stringLiteral("undefined");
        boolean present = !byDefault
                && guards.isChainThroughReference(typeofOperand == null ? subject : typeofOperand)
                && !valuesOf(taken).contains(absence);
        Type narrowed = present ? values.keep(type, Values.PRESENT) : type;
        Guards.Tag tag = guards.tagOf(narrowed, subject);
        if (tag == null) return narrowed;
        Type tagged = !byDefault
                        && narrowed instanceof UnionType union
                        && tag.name().equals(relation.discriminants.tagOf(union))
                ? byLookup(union)
                : null;
        return tagged != null ? tagged : guards.byTag(narrowed, tag, this::byValue);
    }

    private List<Type> valuesOf(List<CaseClause> clauses) {
        return typer.effects.caseValues(clauses);
    }

    private @Nullable Type byLookup(UnionType union) {
        List<Type> members = new ArrayList<>();
        for (Type value : valuesOf(taken)) {
            Type member = relation.discriminants.withTag(union, value);
            if (member == null) return null;
            members.add(member);
        }
        return ops.unions.of(members);
    }

    private Type byValue(Type type) {
        List<Type> matched = valuesOf(taken);
        if (type.is(UNKNOWN) && !byDefault) {
            boolean plain = matched.stream().allMatch(value -> value.is(PRIMITIVE | NON_PRIMITIVE | OBJECT));
            return plain
                    ? ops.unions.of(matched.stream()
                            .map(value -> value.is(OBJECT) ? types.nonPrimitive : value)
                            .toList())
                    : type;
        }
        Type any = ops.unions.of(matched);
        boolean listed = type.every(member -> member.is(STRING_LITERAL) && member.site == null)
                && any.every(value -> Unions.contains(type, value));
        Type equal = any.is(NEVER) || listed
                ? any
                : typer.narrowings.withLiteralsOf(
                        ops.unions.filter(type, member -> relation.overlap(any, member)), any);
        if (!byDefault) return equal;
        Type handled = ops.unions.of(
                valuesOf(choice.clauses()).stream()
                        .filter(value -> value.is(UNIT))
                        .toList(),
                Unions.Reduction.NONE);
        return ops.union(equal, ops.unions.filter(type, member -> !isHandled(member, handled)));
    }

    private boolean isHandled(Type member, Type handled) {
        Type bound = ops.constraints.baseOrSelf(member);
        Type unit = bound instanceof IntersectionType parts
                ? Arrays.stream(parts.members)
                        .filter(part -> part.is(UNIT))
                        .findFirst()
                        .orElse(bound)
                : bound;
        return unit.is(UNIT) && relation.isComparable(unit, handled);
    }

    private Type byTypeof(Type type) {
        List<CaseClause> clauses = choice.clauses();
        if (clauses.stream().anyMatch(clause -> clause.test() != null && !(clause.test() instanceof StringLiteral)))
            return type;
        int remaining = Values.EVERY_SORT;
        Set<String> earlier = new HashSet<>();
        List<Type> matched = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i++) {
            if (!(clauses.get(i).test() instanceof StringLiteral name) || !earlier.add(name.value())) continue;
            if (i < first || i >= end) remaining &= Guards.sortsOtherThan(name.value());
            else matched.add(guards.bySortName(type, name.value()));
        }
        return byDefault ? values.keep(type, remaining) : ops.unions.of(matched);
    }

    /** {@code switch (true)}: the earlier tests failed, and one of these held. */
    private Type byConditions(Type before) {
        Type type = before;
        List<CaseClause> clauses = choice.clauses();
        for (int i = 0; i < clauses.size(); i++) {
            Expression test = clauses.get(i).test();
            if (test != null && (i < first || (byDefault && i >= end))) type = guards.narrow(type, test, false);
        }
        Type reaching = type;
        return byDefault
                ? type
                : ops.unions.of(taken.stream()
                        .map(clause -> guards.narrow(reaching, Objects.requireNonNull(clause.test()), true))
                        .toList());
    }
}
