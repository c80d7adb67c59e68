package dev.tenon.compat;

import dev.tenon.source.Span;
import dev.tenon.types.explain.Paths;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Signatures;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.print.Detail;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Signatures. Whoever receives a function calls it; whoever supplies one is called. */
final class CallUses {
    private final Uses uses;
    private final Operators ops;
    private final Signatures positions;

    CallUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
        this.positions = ops.signatures;
    }

    /** @param extended whether this is an exported class, whose protected constructors count */
    @Nullable
    Break overloads(Type old, Type now, Use use, boolean construct, boolean extended) {
        List<Signature> before = ops.structure.signatures(old, construct);
        List<Signature> after = ops.structure.signatures(now, construct);
        if (use.wanted(before, after).isEmpty()) return null;
        Break found = null;
        if (construct && use == Use.RECEIVE) {
            if (before.get(0).has(extended ? Signature.PRIVATE : Signature.PRIVATE | Signature.PROTECTED)) return null;
            found = after.isEmpty() ? null : access(before.get(0), after.get(0), old, now);
            if (found instanceof Break.End end && end.fault() == Fault.MADE_ABSTRACT) return found;
        }
        boolean withResult = !(construct && extended);
        if (found == null)
            found = use == Use.RECEIVE
                    ? called(before, after, withResult, old, now)
                    : implemented(before, after, old, now);
        if (found == null || !construct) return found;
        return new Break.Step(Break.Way.CONSTRUCTOR, ".constructor", placeOf(before), placeOf(after), found);
    }

    private static @Nullable Span placeOf(List<Signature> signatures) {
        return signatures.isEmpty() ? null : Break.placeOf(signatures.get(0).site);
    }

    private static @Nullable Break access(Signature before, Signature after, Type old, Type now) {
        if (after.has(Signature.PRIVATE) || (after.has(Signature.PROTECTED) && !before.has(Signature.PROTECTED))) {
            return new Break.End(
                    Fault.LESS_VISIBLE, Use.RECEIVE, old, now, after.has(Signature.PRIVATE) ? "private" : "protected");
        }
        boolean couldConstruct = !before.has(Signature.ABSTRACT_CONSTRUCTOR | Signature.PROTECTED);
        return couldConstruct && after.has(Signature.ABSTRACT_CONSTRUCTOR)
                ? Break.of(Fault.MADE_ABSTRACT, Use.RECEIVE, old, now)
                : null;
    }

    private @Nullable Break implemented(List<Signature> before, List<Signature> after, Type old, Type now) {
        for (int j = 0; j < after.size(); j++) {
            Signature wanted = after.get(j);
            Break found = j < before.size() ? one(before.get(j), wanted, Use.SUPPLY, true) : null;
            if (found == null && j < before.size()) continue;
            if (before.stream().anyMatch(given -> one(given, wanted, Use.SUPPLY, true) == null)) continue;
            return before.size() == after.size()
                    ? found
                    : new Break.End(Fault.SIGNATURE_ADDED, Use.SUPPLY, old, now, wanted);
        }
        return null;
    }

    /** Each old overload needs one new one that takes all its calls, and no other may take some of them first with another result. */
    private @Nullable Break called(
            List<Signature> before, List<Signature> after, boolean withResult, Type old, Type now) {
        // The new overloads that take no more than an earlier old one did.
        Set<Integer> accounted = new HashSet<>();
        int expected = 0;
        for (int i = 0; i < before.size(); i++) {
            Signature overload = before.get(i);
            if (before.size() > 1 && overload.site != null && uses.scope.isSkipped(overload.site)) continue;
            int match = find(overload, after, expected, withResult);
            if (match < 0)
                return whyNone(
                        overload, before.size() == after.size() ? after.get(i) : null, after, withResult, old, now);
            for (int k = 0; k < match && withResult; k++) {
                ops.types.budget().spend();
                if (!accounted.contains(k) && intercepts(after.get(k), overload, before.subList(0, i)))
                    return new Break.End(Fault.OVERLOAD_INTERCEPTS, Use.RECEIVE, old, now, after.get(k));
            }
            if (before.size() > 1 && one(overload, after.get(match), Use.SUPPLY, false) == null) accounted.add(match);
            expected = match + 1;
        }
        return null;
    }

    private int find(Signature overload, List<Signature> after, int expected, boolean withResult) {
        for (int tried = 0; tried < after.size(); tried++) {
            int at = (expected + tried) % after.size();
            if (one(overload, after.get(at), Use.RECEIVE, withResult) == null) return at;
        }
        return -1;
    }

    private @Nullable Break whyNone(
            Signature overload,
            @Nullable Signature inItsPlace,
            List<Signature> after,
            boolean withResult,
            Type old,
            Type now) {
        String text = uses.printer.signature(overload, Detail.HOVER);
        Signature alike = after.stream()
                .filter(other -> uses.printer.signature(other, Detail.HOVER).equals(text))
                .findFirst()
                .orElse(null);
        Signature meant = alike != null
                ? alike
                : after.stream()
                        .filter(other -> one(overload, other, Use.RECEIVE, false) == null)
                        .findFirst()
                        .orElse(inItsPlace);
        Break found = meant == null ? null : one(overload, meant, Use.RECEIVE, withResult);
        return found != null ? found : new Break.End(Fault.SIGNATURE_REMOVED, Use.RECEIVE, old, now, overload);
    }

    private boolean intercepts(Signature earlier, Signature overload, List<Signature> oldEarlier) {
        Signature rival = positions.atConstraints(earlier);
        Signature own = positions.atConstraints(overload);
        if (!shareCalls(own, rival) || results(own, rival, Use.RECEIVE) == null) return false;
        return oldEarlier.stream()
                .map(positions::atConstraints)
                .noneMatch(taker -> shareCalls(taker, own)
                        && shareCalls(taker, rival)
                        && results(taker, rival, Use.RECEIVE) == null);
    }

    private boolean shareCalls(Signature old, Signature now) {
        int count = Math.max(positions.required(old), positions.required(now));
        for (int i = 0; i < count; i++) {
            Type before = positions.findTypeAt(old, i);
            Type after = positions.findTypeAt(now, i);
            if (before == null || after == null) return false;
            boolean shared = before.is(Kinds.TOP)
                    || before.some(member -> uses.check(member, after, Use.SUPPLY) == null)
                    || after.some(member -> uses.isAssignable(member, before));
            if (!shared) return false;
        }
        return true;
    }

    private @Nullable Break one(Signature before, Signature after, Use use, boolean withResult) {
        if (before == after) return null;
        ops.types.budget().spend();
        Signature old = before;
        Signature now = after;
        if (before.isGeneric() && (use == Use.RECEIVE || before.typeParameters.length == after.typeParameters.length)) {
            Break found = typeParameters(before, after, use);
            if (found != null) return found;
            now = positions.withArguments(
                    after, uses.generics.asArguments(before.typeParameters, after.typeParameters));
        } else if (use == Use.RECEIVE && after.isGeneric()) {
            now = new Lineup(ops, after)
                    .with(
                            before,
                            (argument, bound) -> uses.check(argument, bound, Use.SUPPLY) == null
                                    || uses.isAssignable(argument, bound));
        } else if (before.isGeneric()) {
            old = new Lineup(ops, before)
                    .with(
                            after,
                            (argument, bound) -> uses.check(bound, argument, Use.RECEIVE) == null
                                    || uses.isAssignable(argument, bound));
        }
        Break found = use == Use.RECEIVE ? arity(old, now) : null;
        if (found == null) found = parameters(old, now, use);
        return found != null || !withResult ? found : results(old, now, use);
    }

    private @Nullable Break typeParameters(Signature before, Signature after, Use use) {
        if (use == Use.RECEIVE)
            return uses.generics.parameters(
                    before.typeParameters, after.typeParameters, parameter -> isInferred(parameter, before));
        Mapper toOld = Mapper.of(after.typeParameters, Type.copyOf(before.typeParameters));
        for (int i = 0; i < before.typeParameters.length; i++) {
            Break found =
                    uses.generics.constraint(before.typeParameters[i], after.typeParameters[i], toOld, Use.RECEIVE);
            if (found != null)
                return Break.through(
                        Break.Way.TYPE_ARGUMENT, Paths.typeArgument(after.typeParameters[i].name()), found);
        }
        return null;
    }

    private boolean isInferred(TypeParameter parameter, Signature signature) {
        Mapper without = Mapper.with(parameter, ops.types.unknown, null);
        for (int i = 0; i < signature.required; i++) {
            Type type = signature.parameters.get(i).type();
            if (ops.instantiate(type, without) != type) return true;
        }
        return false;
    }

    private @Nullable Break arity(Signature old, Signature now) {
        int required = positions.required(old);
        if (positions.required(now) <= required) return null;
        Fault fault = positions.findTypeAt(old, required) == null ? Fault.REQUIRED_ADDED : Fault.MADE_REQUIRED;
        return inParameter(
                old, now, required, Break.of(fault, Use.SUPPLY, ops.types.undefined, positions.typeAt(now, required)));
    }

    private @Nullable Break parameters(Signature old, Signature now, Use use) {
        Break found = receivers(old, now, use);
        if (found != null) return found;
        if (use == Use.RECEIVE && positions.isOpen(old) && !positions.isOpen(now))
            return Break.of(Fault.REST_REMOVED, use, old.resultType(), now.resultType());
        boolean asWhole = positions.isOpen(old)
                && positions.isOpen(now)
                && (positions.wholeRest(old) != null || positions.wholeRest(now) != null);
        int count = asWhole
                ? Math.min(positions.count(old), positions.count(now))
                : positions.isOpen(old) ? Math.max(positions.count(old), positions.count(now)) : positions.count(old);
        for (int i = 0; i < count; i++) {
            boolean asRest = asWhole && i == count - 1;
            Type before = asRest ? positions.restFrom(old, i, false) : positions.typeAt(old, i);
            Type after = asRest ? positions.restFrom(now, i, false) : positions.findTypeAt(now, i);
            if (after == null && positions.isOpen(old) && i >= positions.count(old) - 1) break;
            found = after == null
                    ? Break.of(Fault.REMOVED, use.flipped(), before, before)
                    : uses.check(before, after, use.flipped());
            if (found != null) return inParameter(old, now, i, found);
        }
        return null;
    }

    private Break inParameter(Signature old, Signature now, int position, Break cause) {
        String name = positions.nameAt(positions.findTypeAt(now, position) != null ? now : old, position);
        String shown = uses.printer.notation.isPlainName(name) ? name : "#" + (position + 1);
        return new Break.Step(
                Break.Way.PARAMETER, Paths.parameter(shown), placeOf(old, position), placeOf(now, position), cause);
    }

    private static @Nullable Span placeOf(Signature signature, int position) {
        return position < signature.parameters.size()
                ? signature.parameters.get(position).span()
                : null;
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
                            Break.Way.PARAMETER,
                            Paths.parameter("this"),
                            Break.of(Fault.REMOVED, Use.RECEIVE, before, before))
                    : null;
        }
        if (before != null)
            return Break.through(
                    Break.Way.PARAMETER, Paths.parameter("this"), uses.check(before, after, use.flipped()));
        return use == Use.RECEIVE && !now.has(Signature.METHOD)
                ? new Break.End(Fault.RECEIVER_ADDED, use, after, after, after)
                : null;
    }

    private @Nullable Break results(Signature old, Signature now, Use use) {
        Type before = old.resultType();
        Type after = now.resultType();
        TypePredicate wanted = use.wanted(old, now).typePredicate();
        Break found;
        if (wanted != null) {
            TypePredicate given = use.given(old, now).typePredicate();
            if (given == null || !given.isSameKindAs(wanted) || (given.type() == null) != (wanted.type() == null)) {
                return Break.of(use == Use.RECEIVE ? Fault.GUARD_REMOVED : Fault.GUARD_ADDED, use, before, after);
            }
            if (given.type() == null || wanted.type() == null) return null;
            found = uses.flow(given.type(), wanted.type(), use);
            if (found == null
                    && use == Use.RECEIVE
                    && !wanted.asserts()
                    && testsFewerCases(wanted.type(), given.type()))
                return Break.of(Fault.GUARD_NARROWED, use, wanted.type(), given.type());
        } else if (use.wanted(before, after).is(Kinds.VOID)
                && (use == Use.RECEIVE || !ops.types.follows(Rule.VOID_IS_NIL))) {
            return null;
        } else {
            found = Tuples.isValueList(before) || Tuples.isValueList(after)
                    ? valueLists(before, after, use)
                    : uses.check(before, after, use);
        }
        return Break.through(Break.Way.RESULT, Paths.RESULT, found);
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
            if (found != null) return Break.through(Break.Way.LISTED_RESULT, "#" + (i + 1), found);
        }
        return null;
    }
}
