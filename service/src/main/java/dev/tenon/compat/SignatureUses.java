package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Paths;
import dev.tenon.types.explain.Words;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Signatures;
import dev.tenon.types.operator.Tuples;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two versions of one signature, part by part. */
final class SignatureUses {
    private final Uses uses;
    private final Operators ops;
    private final Signatures positions;

    SignatureUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
        this.positions = ops.signatures;
    }

    boolean survives(Signature before, Signature after, Use use, boolean withResult) {
        return Breaks.first(out -> check(before, after, use, withResult, out)) == null;
    }

    void check(Signature before, Signature after, Use use, boolean withResult, Breaks out) {
        if (before == after) return;
        ops.types.budget().spend();
        Signature old = before;
        Signature now = after;
        if (before.isGeneric() && (use == Use.RECEIVE || before.typeParameters.length == after.typeParameters.length)) {
            typeParameters(before, after, use, out);
            if (out.isDone()) return;
            now = GenericUses.correspond(before.typeParameters, after.typeParameters)
                            && !(out.wantsAll() && meansOtherThings(before, after))
                    ? positions.withArguments(
                            after, uses.generics.asArguments(before.typeParameters, after.typeParameters))
                    : inferred(after, before);
        } else if (use == Use.RECEIVE && after.isGeneric()) {
            now = inferred(after, before);
        } else if (before.isGeneric()) {
            old = new ArgumentInference(ops, before)
                    .with(
                            after,
                            (argument, bound) -> uses.check(bound, argument, Use.RECEIVE) == null
                                    || uses.isAssignable(argument, bound));
        }
        parameters(old, now, use, out);
        if (withResult && !out.isDone()) out.add(results(old, now, use));
    }

    /** A type parameter with a new name and a new constraint stands for something else, so its position says nothing. */
    private static boolean meansOtherThings(Signature before, Signature after) {
        for (int i = 0; i < before.typeParameters.length; i++) {
            TypeParameter old = before.typeParameters[i];
            TypeParameter now = after.typeParameters[i];
            if (!old.name().equals(now.name()) && old.declaredConstraint() == null && now.declaredConstraint() != null)
                return true;
        }
        return false;
    }

    private Signature inferred(Signature after, Signature before) {
        if (!after.isGeneric()) return after;
        return new ArgumentInference(ops, after)
                .with(
                        before,
                        (argument, bound) ->
                                uses.check(argument, bound, Use.SUPPLY) == null || uses.isAssignable(argument, bound));
    }

    private void typeParameters(Signature before, Signature after, Use use, Breaks out) {
        if (use == Use.RECEIVE) {
            uses.generics.parameters(
                    before.typeParameters,
                    after.typeParameters,
                    before,
                    parameter -> isInferred(parameter, before),
                    out);
            return;
        }
        Mapper toOld = Mapper.of(after.typeParameters, Type.copyOf(before.typeParameters));
        for (int i = 0; i < before.typeParameters.length && !out.isDone(); i++) {
            TypeParameter old = before.typeParameters[i];
            TypeParameter now = after.typeParameters[i];
            out.add(GenericUses.inParameter(
                    Move.into(Way.CONSTRAINT, before, i),
                    old,
                    now,
                    uses.generics.constraint(old, now, toOld, Use.RECEIVE)));
        }
    }

    private boolean isInferred(TypeParameter parameter, Signature signature) {
        Mapper without = Mapper.with(parameter, ops.types.unknown, null);
        for (int i = 0; i < signature.required; i++) {
            Type type = signature.parameters.get(i).type();
            if (ops.instantiate(type, without) != type) return true;
        }
        return false;
    }

    private void parameters(Signature old, Signature now, Use use, Breaks out) {
        if (out.add(receivers(old, now, use))) return;
        List<Break> found = out.trial(inner -> byPosition(old, now, use, inner));
        if (!found.isEmpty() && isShifted(old, now)) byName(old, now, use, out);
        else found.forEach(out::add);
    }

    private void byPosition(Signature old, Signature now, Use use, Breaks out) {
        int required = positions.required(old);
        int demanded = use == Use.RECEIVE ? positions.required(now) : 0;
        for (int i = required; i < demanded; i++) {
            Fault fault = positions.findTypeAt(old, i) == null ? Fault.REQUIRED_ADDED : Fault.MADE_REQUIRED;
            if (out.add(inParameter(
                    old, i, now, i, Break.of(fault, Use.SUPPLY, ops.types.undefined, positions.typeAt(now, i)))))
                return;
        }
        if (use == Use.RECEIVE && positions.isOpen(old) && !positions.isOpen(now)) {
            out.add(new Break.End(Fault.REST_REMOVED, use, old.resultType(), now.resultType(), old));
            return;
        }
        boolean asWhole = positions.isOpen(old)
                && positions.isOpen(now)
                && (positions.wholeRest(old) != null || positions.wholeRest(now) != null);
        int count = asWhole
                ? Math.min(positions.count(old), positions.count(now))
                : positions.isOpen(old) ? Math.max(positions.count(old), positions.count(now)) : positions.count(old);
        for (int i = 0; i < count && !out.isDone(); i++) {
            boolean asRest = asWhole && i == count - 1;
            Type before = asRest ? positions.restFrom(old, i, false) : positions.typeAt(old, i);
            Type after = asRest ? positions.restFrom(now, i, false) : positions.findTypeAt(now, i);
            if (after == null && positions.isOpen(old) && i >= positions.count(old) - 1) break;
            // That it may no longer be left out has been said.
            if (i >= required && i < demanded) before = ops.unions.without(before, Kinds.UNDEFINED);
            Break found = after == null
                    ? Break.of(Fault.REMOVED, use.flipped(), before, before)
                    : uses.check(before, after, use.flipped());
            out.add(inParameter(old, i, now, i, found));
        }
    }

    /** Whether parameters were put in or taken out before others, which kept their names and order. */
    private static boolean isShifted(Signature old, Signature now) {
        List<String> fewer = namesOf(old.parameters.size() < now.parameters.size() ? old : now);
        List<String> more = namesOf(old.parameters.size() < now.parameters.size() ? now : old);
        return !old.hasRest
                && !now.hasRest
                && !more.subList(0, fewer.size()).equals(fewer)
                && more.stream().filter(new HashSet<>(fewer)::contains).toList().equals(fewer);
    }

    private static List<String> namesOf(Signature signature) {
        return signature.parameters.stream().map(Parameter::name).toList();
    }

    private void byName(Signature old, Signature now, Use use, Breaks out) {
        int i = 0;
        int j = 0;
        while (i < old.parameters.size()) {
            Parameter before = old.parameters.get(i);
            Parameter after = j < now.parameters.size() ? now.parameters.get(j) : null;
            if (after != null && before.name().equals(after.name())) {
                out.add(inParameter(old, i++, now, j++, uses.check(before.type(), after.type(), use.flipped())));
            } else if (after != null && old.parameters.size() < now.parameters.size()) {
                Break end = new Break.End(
                        Fault.PARAMETER_INSERTED,
                        use.flipped(),
                        before.type(),
                        after.type(),
                        Words.quote(before.name()));
                out.add(new Break.Step(Move.into(Way.PARAMETER, old, i), pathTo(now, j), null, placeOf(now, j++), end));
            } else {
                Break end = Break.of(Fault.REMOVED, use.flipped(), before.type(), before.type());
                out.add(new Break.Step(Move.into(Way.PARAMETER, old, i), pathTo(old, i), placeOf(old, i++), null, end));
            }
        }
    }

    private @Nullable Break inParameter(Signature old, int from, Signature now, int to, @Nullable Break cause) {
        if (cause == null) return null;
        String path = positions.findTypeAt(now, to) != null ? pathTo(now, to) : pathTo(old, from);
        return new Break.Step(Move.into(Way.PARAMETER, old, from), path, placeOf(old, from), placeOf(now, to), cause);
    }

    private String pathTo(Signature signature, int position) {
        String name = positions.nameAt(signature, position);
        return Paths.parameter(uses.printer.notation.isPlainName(name) ? name : "#" + (position + 1));
    }

    private static @Nullable Place placeOf(Signature signature, int position) {
        Span span = position < signature.parameters.size()
                ? signature.parameters.get(position).span()
                : null;
        return span == null || signature.site == null ? null : new Place(signature.site, span);
    }

    private @Nullable Break receivers(Signature old, Signature now, Use use) {
        Type before = old.receiverType();
        Type after = now.receiverType();
        if (after == null || after.is(Kinds.VOID | Kinds.TOP)) {
            boolean lost = use == Use.SUPPLY
                    && before != null
                    && !before.is(Kinds.VOID | Kinds.TOP)
                    && !now.has(Signature.METHOD)
                    && (after == null || !after.is(Kinds.ANY));
            return before != null && lost
                    ? Break.through(
                            Move.into(Way.PARAMETER, old, Move.NOWHERE),
                            Paths.parameter("this"),
                            Break.of(Fault.REMOVED, Use.RECEIVE, before, before))
                    : null;
        }
        if (before != null)
            return Break.through(
                    Move.into(Way.PARAMETER, old, Move.NOWHERE),
                    Paths.parameter("this"),
                    uses.check(before, after, use.flipped()));
        return use == Use.RECEIVE && !now.has(Signature.METHOD)
                ? new Break.End(Fault.RECEIVER_ADDED, use, after, after, after)
                : null;
    }

    @Nullable
    Break results(Signature old, Signature now, Use use) {
        Type before = old.resultType();
        Type after = now.resultType();
        TypePredicate wanted = use.wanted(old, now).typePredicate();
        Break found;
        if (wanted != null) {
            TypePredicate given = use.given(old, now).typePredicate();
            if (given == null || !given.isSameKindAs(wanted) || (given.type() == null) != (wanted.type() == null)) {
                return new Break.End(
                        use == Use.RECEIVE ? Fault.GUARD_REMOVED : Fault.GUARD_ADDED, use, before, after, old);
            }
            if (given.type() == null || wanted.type() == null) return null;
            found = uses.flow(given.type(), wanted.type(), use);
            if (found == null
                    && use == Use.RECEIVE
                    && !wanted.asserts()
                    && testsFewerCases(wanted.type(), given.type()))
                return Break.of(Fault.GUARD_NARROWED, use, wanted.type(), given.type());
        } else if (use.wanted(before, after).is(Kinds.VOID)
                && (use == Use.RECEIVE || !ops.types.dialect.nil().absorbsVoid())) {
            return null;
        } else {
            found = Tuples.isValueList(before) || Tuples.isValueList(after)
                    ? valueLists(before, after, use)
                    : uses.check(before, after, use);
        }
        return found == null
                ? null
                : new Break.Step(
                        Move.into(Way.RESULT, old, Move.NOWHERE),
                        Paths.RESULT,
                        Place.of(old.site),
                        Place.of(now.site),
                        found);
    }

    /** An object that merely gained a member is still the same case. */
    private boolean testsFewerCases(Type old, Type now) {
        return uses.check(old, now, Use.SUPPLY) instanceof Break.End end
                && (end.fault() == Fault.TYPE_CHANGED || end.fault() == Fault.CASE_REMOVED);
    }

    private @Nullable Break valueLists(Type old, Type now, Use use) {
        Type wanted = use.wanted(old, now);
        boolean open = wanted instanceof ReferenceType list
                && Tuples.isValueList(list)
                && list.shape().isOpen();
        int count = open ? Math.max(Tuples.resultCount(old), Tuples.resultCount(now)) : Tuples.resultCount(wanted);
        for (int i = 0; i < count; i++) {
            Break found = uses.check(ops.tuples.resultAt(old, i), ops.tuples.resultAt(now, i), use);
            if (found != null) return Break.through(Move.at(Way.LISTED_RESULT, i), "#" + (i + 1), found);
        }
        return null;
    }
}
