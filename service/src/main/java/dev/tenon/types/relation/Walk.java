package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.OPAQUE;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRUCTURED;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.types.model.IntrinsicType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One question to the relation: the pairs under way, what was assumed of them, and the reason for a refusal.
 *
 * <p>Where both types keep growing, or one does while the other goes round a cycle, the pair is taken to be related. The
 * outer pairs decide where that cut-off falls. So that the cache cannot move it, a result that met growth is kept only for
 * the outermost pair, and a failure that was shown through a generic is not taken on trust inside a use of that generic.
 */
final class Walk {
    /** The source is one part of an intersection. */
    static final int IN_SOURCE = 1;
    /** The target is one part of an intersection, so checks that need all of its properties wait for the whole. */
    static final int IN_TARGET = 2;

    private static final int MOST_DEPTH = 3000;
    private static final int USES_FOLLOWED = 3;
    private static final int SMALL_UNION = 4;
    /** Odd, so that no two keys become one. Unscattered, many keys share a hash code. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private static final int ASSUMPTIONS_SCANNED = 32;
    /** In place of a set of generics, once a type has grown. */
    private static final long GROWING = -1L;

    final Strength strength;
    final List<Type> sources = new ArrayList<>();
    final List<Type> targets = new ArrayList<>();

    private final Relation relation;
    private final Operators ops;
    private long[] assumed = new long[0];
    private int assumedCount;
    private @Nullable Set<Long> manyAssumed;
    private int depth;
    private boolean sourceGrows;
    private boolean targetGrows;
    /** The {@link Recursion#generics} of the pairs under way. */
    private long genericsAbove;
    /** The same for all that was compared inside the innermost pair. */
    private long genericsBelow;
    /** The positions among the assumptions of the pairs that were cut off. */
    private @Nullable BitSet cutOffs;
    /** The failures for which the cache does not serve. */
    private @Nullable Map<Long, Integer> failures;

    private boolean explaining;
    private @Nullable Mismatch pending;

    Walk(Relation relation, Strength strength, boolean explaining) {
        this.relation = relation;
        this.ops = relation.ops;
        this.strength = strength;
        this.explaining = explaining;
    }

    @Nullable
    Mismatch explain(Type source, Type target) {
        pending = null;
        if (decide(source, target, 0, true, true).holds()) return null;
        Mismatch last = pending;
        return last == null
                ? new Mismatch(Step.TYPES, source, target, null, -1, null)
                : new Mismatch(last.step(), source, target, last.property(), last.position(), last.cause());
    }

    boolean isExplaining() {
        return explaining;
    }

    /** Compares two types as one attempt among others: a failure is not a reason. */
    Outcome relate(Type source, Type target) {
        return relate(source, target, 0);
    }

    Outcome relate(Type source, Type target, int within) {
        return quietly(source, target, within, true, true);
    }

    /** As {@link #relate}, where only the source was taken apart, so the target has not gone a level deeper. */
    Outcome relateSource(Type source, Type target, int within) {
        return quietly(source, target, within, true, false);
    }

    Outcome relateTarget(Type source, Type target, int within) {
        return quietly(source, target, within, false, true);
    }

    private Outcome quietly(Type source, Type target, int within, boolean sourceMoved, boolean targetMoved) {
        boolean before = explaining;
        explaining = false;
        Outcome outcome = decide(source, target, within, sourceMoved, targetMoved);
        explaining = before;
        return outcome;
    }

    /** Runs attempts whose failures are no reasons. */
    Outcome quietly(Supplier<Outcome> attempts) {
        boolean before = explaining;
        explaining = false;
        Outcome outcome = attempts.get();
        explaining = before;
        return outcome;
    }

    /** Compares the parts of two types, whose failure is the reason that those fail. */
    Outcome step(Step step, @Nullable Property property, int position, Type source, Type target, int within) {
        boolean sourceMoved = step != Step.TARGET_MEMBER && step != Step.TARGET_PART;
        boolean targetMoved = step != Step.SOURCE_MEMBER && step != Step.CONSTRAINT;
        if (!explaining) return decide(source, target, within, sourceMoved, targetMoved);
        Mismatch before = pending;
        pending = null;
        Outcome outcome = decide(source, target, within, sourceMoved, targetMoved);
        if (outcome.holds()) pending = before;
        else wrap(step, property, position, source, target);
        return outcome;
    }

    Outcome step(Step step, Type source, Type target, int within) {
        return step(step, null, -1, source, target, within);
    }

    /** Makes the reason found so far one about this inner pair, reached by this step. */
    void wrap(Step step, @Nullable Property property, int position, Type source, Type target) {
        if (!explaining) return;
        Mismatch last = pending;
        Mismatch cause = last == null
                ? new Mismatch(Step.TYPES, source, target, null, -1, null)
                : new Mismatch(last.step(), source, target, last.property(), last.position(), last.cause());
        pending = new Mismatch(step, source, target, property, position, cause);
    }

    Outcome refuse(Step step, @Nullable Property property, int position) {
        if (explaining) pending = new Mismatch(step, ops.types.never, ops.types.never, property, position, null);
        return Outcome.NO;
    }

    Outcome refuse(Step step) {
        return refuse(step, null, -1);
    }

    private Outcome decide(
            Type writtenSource, Type writtenTarget, int within, boolean sourceMoved, boolean targetMoved) {
        if (writtenSource == writtenTarget) return Outcome.YES;
        ops.types.budget().spend();
        if (writtenSource.is(OBJECT) && writtenTarget.is(PRIMITIVE)) return Outcome.NO;
        Type source = relation.normalizer.normalize(writtenSource, false);
        Type target = relation.normalizer.normalize(writtenTarget, true);
        if (source == target) return Outcome.YES;
        if (strength == Strength.IDENTICAL) {
            if (source.kind != target.kind) return Outcome.NO;
            if (!source.is(STRUCTURED | ABSTRACT))
                return Outcome.of(source instanceof IntrinsicType && !source.is(OPAQUE));
            return remembering(source, target, 0, sourceMoved, targetMoved);
        }
        if (source instanceof TypeParameter && ops.constraints.of(source) == target) return Outcome.YES;
        target = relation.normalizer.withoutNullishFor(source, target);
        if (relation.simple.holdsEitherWay(source, target, strength)) return Outcome.YES;
        if (!source.is(STRUCTURED | ABSTRACT) && !target.is(STRUCTURED | ABSTRACT)) return Outcome.NO;
        if ((within & IN_TARGET) == 0 && !relation.known.admits(this, source, target)) return Outcome.NO;
        boolean small = target instanceof UnionType choices
                ? choices.members.length < SMALL_UNION && !source.is(STRUCTURED | ABSTRACT)
                : source instanceof UnionType cases && cases.members.length < SMALL_UNION;
        return small
                ? relation.composites.relate(this, source, target, within)
                : remembering(source, target, within, sourceMoved, targetMoved);
    }

    /** Answers from the cache, or assumes the pair while its structure is compared. */
    private Outcome remembering(Type source, Type target, int within, boolean sourceMoved, boolean targetMoved) {
        long key = PairKeys.of(source, target, strength, within);
        int entry = known(key);
        if ((entry & RelationCache.RELATED) != 0 || (entry != 0 && !explaining)) {
            relation.variances.inexact |= entry & Variances.INEXACT;
            return Outcome.of((entry & RelationCache.RELATED) != 0);
        }
        if (isAssumed(key)
                || (key < 0 && assumedCount > 0 && isAssumed(PairKeys.loosely(source, target, strength, within))))
            return Outcome.ASSUMED;
        if (depth >= MOST_DEPTH)
            throw LimitExceeded.local("two types differ deeper than the limit of " + MOST_DEPTH + " levels");
        int firstAssumption = assumedCount;
        assume(key);
        int outerInexact = relation.variances.inexact;
        relation.variances.inexact = 0;
        long genericsBeside = genericsBelow;
        genericsBelow = 0;
        Outcome outcome = deeper(source, target, within, sourceMoved, targetMoved);
        int inexact = relation.variances.inexact;
        relation.variances.inexact |= outerInexact;
        if (outcome == Outcome.NO) {
            keepFailure(key, RelationCache.UNRELATED | inexact);
            release(firstAssumption, 0);
        } else if (outcome == Outcome.YES || depth == 0) {
            boolean allHold = outcome != Outcome.UNMEASURED && (cutOffs == null || cutOffs.length() <= firstAssumption);
            release(firstAssumption, allHold ? RelationCache.RELATED | inexact : 0);
            if (!allHold && outcome != Outcome.UNMEASURED)
                relation.cache.put(key, RelationCache.RELATED | RelationCache.OUTERMOST | inexact, 0);
        }
        genericsBelow |= genericsBeside;
        return outcome;
    }

    /** The pair's entry in the cache, if that holds under the pairs that are under way; or 0. */
    private int known(long key) {
        Integer failure = failures == null ? null : failures.get(key * SCATTER);
        if (failure != null) {
            genericsBelow = GROWING;
            return failure;
        }
        int entry = relation.cache.get(key);
        if (depth == 0 || entry == 0) return entry;
        if ((entry & RelationCache.OUTERMOST) != 0) return 0;
        long generics = (entry & RelationCache.RELATED) != 0 ? 0 : relation.cache.genericsOf(key);
        if ((generics & genericsAbove) != 0 || (generics != 0 && cutOffs != null)) return 0;
        genericsBelow |= generics;
        return entry;
    }

    private void keepFailure(long key, int entry) {
        if (cutOffs != null) genericsBelow = GROWING;
        if (genericsBelow != GROWING) relation.cache.put(key, entry, genericsBelow);
        else if (depth == 0) relation.cache.put(key, entry | RelationCache.OUTERMOST, GROWING);
        if (depth == 0 || (genericsBelow != GROWING && (genericsBelow & genericsAbove) == 0)) return;
        if (failures == null) failures = new HashMap<>();
        failures.put(key * SCATTER, entry);
    }

    /** Takes the innermost pair to be related, because comparing it would not end. */
    Outcome cutOff() {
        if (cutOffs == null) cutOffs = new BitSet();
        cutOffs.set(assumedCount - 1);
        return Outcome.ASSUMED;
    }

    private Outcome deeper(Type source, Type target, int within, boolean sourceMoved, boolean targetMoved) {
        boolean sourceGrew = sourceGrows;
        boolean targetGrew = targetGrows;
        long genericsOutside = genericsAbove;
        if (sourceMoved) sources.add(source);
        if (targetMoved) targets.add(target);
        // Two arrays lead only to their elements, which are smaller.
        if (!isPlainSequence(source) || !isPlainSequence(target)) {
            sourceGrows = sourceGrows || (sourceMoved && Recursion.isGrowing(ops, source, sources, USES_FOLLOWED));
            targetGrows = targetGrows || (targetMoved && Recursion.isGrowing(ops, target, targets, USES_FOLLOWED));
            long generics =
                    sourceGrows || targetGrows ? GROWING : Recursion.generics(source) | Recursion.generics(target);
            genericsAbove |= generics;
            genericsBelow |= generics;
        }
        depth++;
        ops.types.budget().enter();
        boolean isEndless =
                sourceGrows ? targetGrows || recurs(target, targets) : targetGrows && recurs(source, sources);
        Outcome outcome = isEndless
                ? cutOff()
                : strength == Strength.IDENTICAL
                        ? relation.identity.relate(this, source, target)
                        : relation.structural.relate(this, source, target, within);
        ops.types.budget().leave();
        depth--;
        if (sourceMoved) sources.remove(sources.size() - 1);
        if (targetMoved) targets.remove(targets.size() - 1);
        sourceGrows = sourceGrew;
        targetGrows = targetGrew;
        genericsAbove = genericsOutside;
        return outcome;
    }

    private boolean isPlainSequence(Type type) {
        return type instanceof ReferenceType reference && reference.deferred == null && ops.tuples.isArrayOrTuple(type);
    }

    private boolean recurs(Type type, List<Type> stack) {
        return Recursion.isExpanding(ops, type, stack, USES_FOLLOWED);
    }

    private boolean isAssumed(long key) {
        for (int i = Math.min(assumedCount, ASSUMPTIONS_SCANNED) - 1; i >= 0; i--) if (assumed[i] == key) return true;
        return manyAssumed != null && manyAssumed.contains(key * SCATTER);
    }

    private void assume(long key) {
        if (assumedCount == assumed.length) assumed = Arrays.copyOf(assumed, assumedCount * 2 + 8);
        if (assumedCount >= ASSUMPTIONS_SCANNED) {
            if (manyAssumed == null) manyAssumed = new HashSet<>();
            manyAssumed.add(key * SCATTER);
        }
        assumed[assumedCount++] = key;
    }

    /** Ends the assumptions from one on. They become facts if there is a cache entry for them. */
    private void release(int first, int entry) {
        for (int i = first; i < assumedCount; i++) {
            if (entry != 0) relation.cache.put(assumed[i], entry, 0);
            if (manyAssumed != null && i >= ASSUMPTIONS_SCANNED) manyAssumed.remove(assumed[i] * SCATTER);
        }
        if (cutOffs != null) cutOffs.clear(first, assumedCount);
        assumedCount = first;
    }
}
