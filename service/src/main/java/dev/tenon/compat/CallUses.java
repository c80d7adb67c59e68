package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Signatures;
import dev.tenon.types.print.Detail;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Overloads. Whoever receives a function calls it; whoever supplies one is called. */
final class CallUses {
    private final Uses uses;
    private final Operators ops;
    private final Signatures positions;

    CallUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
        this.positions = ops.signatures;
    }

    void calls(Pair pair, Breaks out) {
        List<Signature> before = ops.structure.signatures(pair.old(), false);
        List<Signature> after = ops.structure.signatures(pair.now(), false);
        if (pair.use() == Use.RECEIVE) called(before, after, true, pair, out);
        else implemented(before, after, pair, out);
    }

    /** @param extended whether this is an exported class, whose protected constructors count */
    void constructors(Pair pair, boolean extended, Breaks out) {
        List<Signature> before = ops.structure.signatures(pair.old(), true);
        List<Signature> after = ops.structure.signatures(pair.now(), true);
        if (pair.use().wanted(before, after).isEmpty()) return;
        List<Break> found;
        if (pair.use() == Use.SUPPLY) {
            found = out.trial(inner -> implemented(before, after, pair, inner));
        } else {
            if (before.get(0).has(extended ? Signature.PRIVATE : Signature.PRIVATE | Signature.PROTECTED)) return;
            Break closed = after.isEmpty() ? null : access(before.get(0), after.get(0), pair.old(), pair.now());
            if (closed != null && closed.end().fault() == Fault.MADE_ABSTRACT) {
                out.add(closed);
                return;
            }
            found = closed != null
                    ? List.of(closed)
                    : out.trial(inner -> called(before, after, !extended, pair, inner));
        }
        for (Break one : found)
            out.add(new Break.Step(Move.of(Way.CONSTRUCTOR), ".constructor", placeOf(before), placeOf(after), one));
    }

    private static @Nullable Place placeOf(List<Signature> signatures) {
        return signatures.isEmpty() ? null : Place.of(signatures.get(0).site);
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

    private void implemented(List<Signature> before, List<Signature> after, Pair pair, Breaks out) {
        for (int j = 0; j < after.size() && !out.isDone(); j++) {
            Signature wanted = after.get(j);
            if (j < before.size() && uses.signatures.survives(before.get(j), wanted, Use.SUPPLY, true)) continue;
            if (before.stream().anyMatch(given -> uses.signatures.survives(given, wanted, Use.SUPPLY, true))) continue;
            Signature meant = before.size() == after.size() ? before.get(j) : null;
            for (int i = 0; i < before.size() && out.wantsAll(); i++) {
                Signature given = before.get((i + j) % before.size());
                if (!uses.shallow().signatures.survives(given, wanted, Use.SUPPLY, true)) continue;
                meant = given;
                break;
            }
            if (meant != null) uses.signatures.check(meant, wanted, Use.SUPPLY, true, out);
            else out.add(new Break.End(Fault.SIGNATURE_ADDED, Use.SUPPLY, pair.old(), pair.now(), wanted));
        }
    }

    /** Each old overload needs one new one that takes all its calls, and no other may take some of them first with another result. */
    private void called(List<Signature> before, List<Signature> after, boolean withResult, Pair pair, Breaks out) {
        // The new overloads that take no more than an earlier old one did.
        Set<Integer> accounted = new HashSet<>();
        int expected = 0;
        for (int i = 0; i < before.size() && !out.isDone(); i++) {
            Signature overload = before.get(i);
            if (before.size() > 1 && overload.site != null && uses.scope.isSkipped(overload.site)) continue;
            boolean inItsPlace =
                    before.size() > 1 && expected < after.size() && readAlike(overload, after.get(expected));
            int match = !inItsPlace
                    ? find(uses, overload, after, expected, withResult)
                    : uses.signatures.survives(overload, after.get(expected), Use.RECEIVE, withResult) ? expected : -1;
            if (match < 0) {
                int meant = inItsPlace ? expected : successor(i, before, after, expected, withResult, out.wantsAll());
                if (meant < 0)
                    out.add(new Break.End(Fault.SIGNATURE_REMOVED, Use.RECEIVE, pair.old(), pair.now(), overload));
                else uses.signatures.check(overload, after.get(meant), Use.RECEIVE, withResult, out);
                accounted.add(meant);
                expected = Math.max(expected, meant + 1);
                continue;
            }
            for (int k = 0; k < match && withResult; k++) {
                ops.types.budget().spend();
                if (accounted.contains(k) || !intercepts(after.get(k), overload, before.subList(0, i))) continue;
                Break.End end =
                        new Break.End(Fault.OVERLOAD_INTERCEPTS, Use.RECEIVE, pair.old(), pair.now(), after.get(k));
                if (out.add(end)) return;
                accounted.add(k);
            }
            if (before.size() > 1
                    && (inItsPlace
                            || uses.shallow().signatures.survives(overload, after.get(match), Use.SUPPLY, false)))
                accounted.add(match);
            expected = match + 1;
        }
    }

    private static int find(Uses judge, Signature overload, List<Signature> after, int expected, boolean withResult) {
        for (int tried = 0; tried < after.size(); tried++) {
            int at = (expected + tried) % after.size();
            if (judge.signatures.survives(overload, after.get(at), Use.RECEIVE, withResult)) return at;
        }
        return -1;
    }

    /** The position of the new overload that was meant to take the place of one that none serves, or -1 if it was dropped. */
    private int successor(
            int index,
            List<Signature> before,
            List<Signature> after,
            int expected,
            boolean withResult,
            boolean carefully) {
        if (before.size() == 1 && after.size() == 1) return 0;
        Signature overload = before.get(index);
        Uses judge = carefully ? uses.shallow() : uses;
        int found = carefully ? find(judge, overload, after, expected, withResult) : -1;
        if (found >= 0) return found;

        for (int i = 0; i < after.size(); i++) if (readAlike(overload, after.get(i))) return i;
        found = find(judge, overload, after, expected, false);
        return found < 0 && before.size() == after.size() ? index : found;
    }

    private boolean readAlike(Signature one, Signature other) {
        return one.parameters.size() == other.parameters.size()
                && uses.printer.signature(one, Detail.HOVER).equals(uses.printer.signature(other, Detail.HOVER));
    }

    private boolean intercepts(Signature earlier, Signature overload, List<Signature> oldEarlier) {
        Signature rival = positions.atConstraints(earlier);
        Signature own = positions.atConstraints(overload);
        if (!shareCalls(own, rival) || uses.signatures.results(own, rival, Use.RECEIVE) == null) return false;
        return oldEarlier.stream()
                .map(positions::atConstraints)
                .noneMatch(taker -> shareCalls(taker, own)
                        && shareCalls(taker, rival)
                        && uses.signatures.results(taker, rival, Use.RECEIVE) == null);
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
}
