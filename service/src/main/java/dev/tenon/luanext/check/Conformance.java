package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.Body;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.Fixes;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a value against the type that it must have, and finds the innermost part that does not fit. Also finds the excess fields of constructors. */
final class Conformance extends Part {
    private int reported;

    Conformance(Unit unit) {
        super(unit);
    }

    /** Checks an expression with a type expected of it, and gives its own type. */
    Type require(Expr node, Type target, Situation situation) {
        Type type = unit.expressions.check(node, Hint.of(target));
        demand(node, type, target, situation);
        return type;
    }

    /** For an expression that has been checked. */
    void demand(Expr node, Type type, Type target, Situation situation) {
        if (checker.guesses.isGuessing()) return;
        // One unknown branch makes the whole unknown, which must not hide the others.
        if (type.is(Kinds.ANY) && (node.bare() instanceof Expr.Ternary || node.bare() instanceof Expr.Match)) {
            blameParts(node.bare(), type, target, situation);
            return;
        }
        if (fits(type, target)
                || (target.includes(Kinds.VOID)
                        && node.bare() instanceof Expr.Call call
                        && unit.expressions.result(call, null).is(Kinds.VOID))) {
            checkExcess(node, target);
            return;
        }
        if (target.includes(Kinds.INDEXED)
                && node.bare() instanceof Expr.Member member
                && fitsAsIndexed(member, target)) return;
        types.budget().enter();
        int before = reported;
        blameParts(node.bare(), type, target, situation);
        if (reported == before) refuse(type, target, node, situation);
        types.budget().leave();
    }

    /** Where {@code e} is a {@code T}, {@code e.k} is also a {@code T["k"]}. */
    private boolean fitsAsIndexed(Expr.Member member, Type target) {
        Type selected = ops.indexed.find(
                unit.expressions.last(member.object()),
                types.stringLiteral(member.name().text()));
        return selected != null && fits(selected, target);
    }

    void refuse(Type source, Type target, Node at, Situation situation) {
        found(refusal(source, target, at, situation));
    }

    Diagnostic refusal(Type source, Type target, Node at, Situation situation) {
        Explainer explainer = checker.engine.explainer;
        Diagnostic refusal = unit.explains()
                ? explainer.notAssignable(source, target, span(at), situation)
                : explainer.brief(source, target, span(at), situation);
        boolean onlyNil = unit.explains()
                && at instanceof Expr value
                && isRead(value)
                && source.is(Kinds.UNION)
                && fits(luaTypes.withoutNil(source), target);
        return onlyNil ? refusal.withFix(Fixes.assertion(span(at))) : refusal;
    }

    private boolean isRead(Expr node) {
        Expr.Name root = References.root(node);
        return root != null ? bound.flow(root) != null : node instanceof Expr.Call || node instanceof Expr.Index;
    }

    private void found(Diagnostic diagnostic) {
        reported++;
        report(diagnostic);
    }

    /** The expressions that give the value of one which chooses between them. */
    private List<Expr> branches(Expr node) {
        if (node instanceof Expr.Ternary choice) return List.of(choice.whenTrue(), choice.whenFalse());
        if (node instanceof Expr.Try attempt) return List.of(attempt.attempt(), attempt.fallback());
        if (node instanceof Expr.Binary binary && Operations.passesOperandOn(binary.operator()))
            return List.of(binary.right());
        List<Expr> arms = new ArrayList<>(0);
        for (Expr.Arm arm : node instanceof Expr.Match match ? match.arms() : List.<Expr.Arm>of()) {
            if (arm.body() instanceof Block block)
                bound.body(block)
                        .returns()
                        .forEach(each -> arms.addAll(each.values()
                                .subList(0, Math.min(1, each.values().size()))));
            else arms.add((Expr) arm.body());
        }
        return arms;
    }

    private void blameParts(Expr node, Type type, Type target, Situation situation) {
        if (node instanceof Expr.Table table) blameFields(table, type, target, situation);
        else if (node instanceof Expr.Function function) blameReturns(function, target);
        else for (Expr branch : branches(node)) demand(branch, unit.expressions.last(branch), target, situation);
    }

    private void blameReturns(Expr.Function function, Type target) {
        Signature wanted = function.signature().result() == null
                ? unit.functions.expectedSignature(luaTypes.concrete(target), function)
                : null;
        if (wanted == null || wanted.isGeneric() || wanted.resultType().is(Kinds.VOID)) return;
        Signature own = unit.functions.signature(function, false);
        Signature head = types.signature()
                .copying(own)
                .result(wanted.result)
                .predicate(wanted.predicate)
                .build();
        if (fits(types.functionOf(head), types.functionOf(wanted))) checkReturns(function, wanted.resultType(), null);
    }

    /** Checks each return of a function against a result, and that none is missing. */
    void checkReturns(Expr.Function function, Type result, @Nullable Span declaration) {
        Body body = bound.body(Objects.requireNonNull(function.body()));
        ValueList wanted = ValueList.ofResult(result, ops);
        for (Stmt.Return each : body.returns()) {
            // An arrow whose expression is an assignment is there for what it does.
            if (function.concise() && result.is(Kinds.VOID) && each.values().get(0) instanceof Expr.Assign)
                unit.expressions.check(each.values().get(0), null);
            else checkReturn(each, result, wanted, Situation.result().declaredAt(declaration));
        }
        boolean mayEnd = !result.is(Kinds.NEVER) && wanted.fixed().stream().allMatch(type -> fits(nil, type));
        if (mayEnd || bound.tree().damage().liesIn(function) || !unit.flow.isReachable(body.end())) return;
        Span place = function.name() != null
                ? span(function.name())
                : bound.file()
                        .span(
                                function.start(),
                                function.start()
                                        + (span(function).file().text().startsWith("function", function.start())
                                                ? 8
                                                : 1));
        found(Diagnostic.error(
                CommonCode.MISSING_RETURN,
                place,
                "this function can reach its end without returning "
                        + (result.is(Kinds.NEVER) ? "or raising an error" : quoted(result))));
    }

    private void checkReturn(Stmt.Return statement, Type result, ValueList wanted, Situation situation) {
        List<Expr> nodes = statement.values();
        ValueList given = unit.expressions.values(nodes, Hint.of(result));
        if (result.is(Kinds.ANY)) return;
        int places = Math.max(1, wanted.fixed().size());
        if (wanted.tail() == null && nodes.size() > places) {
            found(fault(
                    CommonCode.NOT_ASSIGNABLE,
                    nodes.get(places),
                    "this returns " + count(nodes.size(), "value") + ", but the result is " + quoted(result)));
        }
        int count = wanted.tail() == null
                ? places
                : Math.max(
                        result.is(Kinds.NEVER) ? 1 : wanted.fixed().size(),
                        given.fixed().size() + (given.tail() == null ? 0 : 1));
        for (int i = 0; i < count; i++) {
            Type type = given.at(i, types);
            Type target = wanted.at(i, types);
            boolean isWritten = i < nodes.size();
            if (isWritten && !result.is(Kinds.VOID)) demand(nodes.get(i), type, target, situation);
            else if (!fits(type, target)) {
                boolean missing = i >= given.fixed().size() && given.tail() == null;
                if (missing)
                    found(fault(
                            CommonCode.NOT_ASSIGNABLE,
                            statement,
                            "this returns " + count(given.fixed().size(), "value") + ", but the result is "
                                    + quoted(result)));
                else refuse(type, result.is(Kinds.VOID) ? result : target, nodes.get(nodes.size() - 1), situation);
                return;
            }
        }
    }

    private void blameFields(Expr.Table table, Type type, Type target, Situation situation) {
        Type candidates = unit.constructors.candidates(table, ops.unions.without(target, Kinds.ABSTRACT_VALUE));
        Type meant = candidates instanceof UnionType union
                ? checker.relation.discriminants.likeliest(type, union)
                : candidates;
        if (meant == null) return;
        int position = 0;
        for (Expr.Field field : table.fields()) {
            Expr value = field.value();
            String name = unit.constructors.nameOf(table, field, meant);
            if (value instanceof Expr.Spread) {
                position = Integer.MIN_VALUE;
                continue;
            }
            Type wanted = wanted(meant, field, name, name == null && field.key() == null ? position++ : -1);
            Property property = name == null ? null : ops.structure.property(meant, name);
            Situation inner = name == null
                    ? Situation.element()
                    : Situation.property(name).declaredAt(property == null ? null : placeOf(property.site));
            if (wanted != null) demand(value, unit.expressions.last(value), wanted, inner);
        }
        List<Diagnostic> excess = new ArrayList<>();
        ownExcess(table, meant, excess);
        excess.forEach(this::found);
        List<Property> missing = ops.tuples.isArrayOrTuple(meant)
                        || (ops.tuples.isArrayOrTuple(type) && !table.fields().isEmpty())
                ? List.of()
                : checker.relation.missingProperties(type, meant);
        // A misspelt field is one mistake, not two.
        if (missing.size()
                <= excess.stream().filter(each -> !each.fixes().isEmpty()).count()) return;
        refuse(type, target, table, situation);
    }

    private @Nullable Type wanted(Type table, Expr.Field field, @Nullable String name, int position) {
        if (name != null) return unit.constructors.wantedField(table, name, field.value());
        if (field.key() == null) return position < 0 ? null : unit.constructors.wantedElement(table, position);
        Type key = unit.expressions.last(field.key());
        Type named = key.is(Kinds.PROPERTY_NAME) ? ops.structure.propertyType(table, ((LiteralType) key).text()) : null;
        return named != null || key.is(Kinds.ANY) ? named : unit.constructors.wantedAtKey(table, key);
    }

    /** Reports the fields that constructors written in place have and the target does not name. */
    void checkExcess(Expr node, Type target) {
        if (!mayHoldTable(node.bare()) || !target.includes(Kinds.OBJECT)) return;
        List<Diagnostic> excess = new ArrayList<>(0);
        excess(node, target, excess);
        excess.forEach(this::found);
    }

    private static boolean mayHoldTable(Expr node) {
        return switch (node.kind()) {
            case TABLE, FUNCTION, TERNARY, TRY, MATCH, BINARY -> true;
            default -> false;
        };
    }

    private void excess(Expr expression, Type target, List<Diagnostic> excess) {
        Expr node = expression.bare();
        if (!mayHoldTable(node)
                || !target.includes(Kinds.OBJECT)
                || target.some(member -> member.is(Kinds.NON_PRIMITIVE | Kinds.ABSTRACT_VALUE))) return;
        types.budget().enter();
        if (node instanceof Expr.Table table) excessInTable(table, target, excess);
        else if (node instanceof Expr.Function function) {
            Signature wanted =
                    function.signature().result() == null ? unit.functions.expectedSignature(target, function) : null;
            for (Stmt.Return each : wanted == null
                    ? List.<Stmt.Return>of()
                    : bound.body(Objects.requireNonNull(function.body())).returns()) {
                for (int i = 0; wanted != null && i < each.values().size(); i++)
                    excess(each.values().get(i), ops.tuples.resultAt(wanted.resultType(), i), excess);
            }
        } else for (Expr branch : branches(node)) excess(branch, target, excess);
        types.budget().leave();
    }

    /** Against a union, it is enough that one member which the table fits names all its fields. */
    private void excessInTable(Expr.Table table, Type target, List<Diagnostic> excess) {
        Type candidates = table.fields().isEmpty() ? null : unit.constructors.candidates(table, target);
        if (candidates == null || target.some(member -> member.has(Traits.OPEN))) return;
        List<Diagnostic> fewest = null;
        for (Type member : candidates.alternatives()) {
            if (candidates.is(Kinds.UNION)
                    && !member.has(Traits.VARIABLE)
                    && !fits(unit.expressions.last(table), member)) continue;
            List<Diagnostic> found = new ArrayList<>(0);
            ownExcess(table, member, found);
            int position = 0;
            for (Expr.Field field : table.fields()) {
                String name = unit.constructors.nameOf(table, field, member);
                int at = name == null && field.key() == null ? position++ : -1;
                if (field.value() instanceof Expr.Spread) position = Integer.MIN_VALUE;
                Type wanted = mayHoldTable(field.value().bare()) ? wanted(member, field, name, at) : null;
                if (wanted != null) excess(field.value(), wanted, found);
            }
            if (found.isEmpty()) return;
            if (fewest == null || found.size() < fewest.size()) fewest = found;
        }
        if (fewest != null) excess.addAll(fewest);
    }

    private void ownExcess(Expr.Table table, Type target, List<Diagnostic> excess) {
        if (ops.generics.isGenericObject(target)
                || ops.structure.isEmptyObject(target)
                || target.includes(Kinds.NON_PRIMITIVE)) return;
        for (Expr.Field field : table.fields()) {
            String name = unit.constructors.nameOf(table, field, target);
            if (name == null || unit.constructors.wantedField(target, name, field.value()) != null) continue;
            Diagnostic fault = declaredAt(
                    fault(
                            CommonCode.EXCESS_PROPERTY,
                            Objects.requireNonNullElse(field.key(), field.value()),
                            quoted(target) + " has no property '" + name + "'"),
                    target.alias != null ? target.alias.declared().site : target.site);
            excess.add(
                    field.computed() || field.key() == null
                            ? fault
                            : suggesting(fault, name, () -> unwritten(table, target)));
        }
    }

    private List<String> unwritten(Expr.Table table, Type target) {
        Set<String> written = new HashSet<>();
        types.budget().spend(table.fields().size());
        for (Expr.Field field : table.fields()) written.add(unit.constructors.nameOf(table, field, null));
        return ops.structure.properties(target).stream()
                .filter(property -> !property.hasSpecialName())
                .map(property -> property.name)
                .filter(name -> !written.contains(name))
                .toList();
    }
}
