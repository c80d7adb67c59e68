package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Signatures;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Call and construct signatures: each of the target's needs one of the source's that takes as much and gives no more. */
final class SignatureRules {
    /** Where two signatures stand. The parameters of a callback are compared one way only, even in a method. */
    private enum Place {
        TOP_LEVEL,
        CALLBACK,
        CALLBACK_OF_METHOD
    }

    private final Operators ops;
    private final Types types;
    private final Variances variances;
    private final SignatureInstantiator instantiator;

    SignatureRules(Operators ops, Variances variances, SignatureInstantiator instantiator) {
        this.ops = ops;
        this.types = ops.types;
        this.variances = variances;
        this.instantiator = instantiator;
    }

    Outcome relate(Walk walk, Type source, Type target, int within) {
        if (source == types.uncheckedFunction) return Outcome.YES;
        if (target == types.uncheckedFunction) return Outcome.NO;
        Outcome calls = overloads(walk, source, target, false, within);
        return calls.holds() ? calls.and(overloads(walk, source, target, true, within)) : calls;
    }

    private Outcome overloads(Walk walk, Type source, Type target, boolean construct, int within) {
        List<Signature> wanted = ops.structure.signatures(target, construct);
        if (wanted.isEmpty()) return Outcome.YES;
        List<Signature> given = ops.structure.signatures(source, construct);
        if (given.isEmpty()) return walk.refuse(Step.MISSING_SIGNATURE, null, construct ? 1 : 0);
        if (construct && !constructorsFit(walk, given.get(0), wanted.get(0))) return Outcome.NO;
        boolean twins = given.size() == wanted.size() && areInstancesOfOne(source, target);
        if (!twins && given.size() == 1 && wanted.size() == 1 && walk.strength != Strength.COMPARABLE)
            return one(walk, given.get(0), wanted.get(0), Place.TOP_LEVEL, within);
        Outcome all = Outcome.YES;
        for (int i = 0; i < wanted.size() && all.holds(); i++) {
            all = all.and(someOverload(walk, twins ? given.subList(i, i + 1) : given, wanted.get(i), within));
        }
        return all;
    }

    private static boolean areInstancesOfOne(Type source, Type target) {
        if (source instanceof ReferenceType a && target instanceof ReferenceType b) return a.blueprint == b.blueprint;
        return source instanceof ShapeType a
                && target instanceof ShapeType b
                && a.original != null
                && a.original == b.original;
    }

    private Outcome someOverload(Walk walk, List<Signature> given, Signature wanted, int within) {
        boolean erases = types.dialect.functions().haveBivariantMethods();
        Signature target = erases ? ops.signatures.erased(wanted) : wanted;
        Function<Signature, Outcome> attempt =
                source -> one(walk, erases ? ops.signatures.erased(source) : source, target, Place.TOP_LEVEL, within);
        if (given.size() == 1) return attempt.apply(given.get(0));
        for (Signature source : given) {
            Outcome outcome = walk.quietly(() -> attempt.apply(source));
            if (outcome.holds()) return outcome;
        }
        return walk.isExplaining() ? attempt.apply(given.get(0)) : Outcome.NO;
    }

    private static boolean constructorsFit(Walk walk, Signature given, Signature wanted) {
        if (given.has(Signature.ABSTRACT_CONSTRUCTOR) && !wanted.has(Signature.ABSTRACT_CONSTRUCTOR))
            return walk.refuse(Step.ABSTRACT_CONSTRUCTOR).holds();
        boolean visible = wanted.has(Signature.PRIVATE)
                || wanted.site == null
                || !given.has(
                        wanted.has(Signature.PROTECTED) ? Signature.PRIVATE : Signature.PRIVATE | Signature.PROTECTED);
        return visible || walk.refuse(Step.CONSTRUCTOR_VISIBILITY).holds();
    }

    Outcome relateParameters(Walk walk, Signature source, Signature target) {
        return takesTooMany(walk, source, target) ? Outcome.NO : parameters(walk, source, target, Place.TOP_LEVEL, 0);
    }

    private Outcome one(Walk walk, Signature given, Signature wanted, Place place, int within) {
        if (given == wanted) return Outcome.YES;
        boolean givenIsTop = walk.strength.isSubtyping() && place == Place.TOP_LEVEL && isTop(given);
        if (givenIsTop != isTop(wanted)) return Outcome.of(!givenIsTop);
        if (takesTooMany(walk, given, wanted))
            return walk.refuse(Step.PARAMETER_COUNT, null, ops.signatures.required(given));
        Signature source = given;
        Signature target = wanted;
        if (given.isGeneric() && given.typeParameters != wanted.typeParameters) {
            target = ops.signatures.canonical(wanted);
            source = instantiator.fit(
                    given, target, (a, b) -> walk.relate(a, b, within).holds());
        }
        Outcome all = parameters(walk, source, target, place, within);
        return all.holds() ? all.and(results(walk, source, target, place, within)) : all;
    }

    /** {@code (...args: any[]) => any}, which every function fits. */
    private boolean isTop(Signature signature) {
        if (!signature.hasRest || signature.isGeneric() || signature.parameters.size() != 1) return false;
        Type receiver = signature.receiverType();
        Type rest = signature.parameters.get(0).type();
        return (receiver == null || receiver.is(ANY))
                && Objects.requireNonNullElse(ops.tuples.elementOfArray(rest), rest)
                        .is(ANY | NEVER)
                && resultOf(signature).is(TOP);
    }

    private boolean takesTooMany(Walk walk, Signature source, Signature target) {
        if (ops.signatures.isOpen(target)) return false;
        int passed = ops.signatures.count(target);
        return walk.strength == Strength.STRICT_SUBTYPE
                ? ops.signatures.isOpen(source) || ops.signatures.count(source) > passed
                : ops.signatures.required(source) > passed;
    }

    private Outcome parameters(Walk walk, Signature source, Signature target, Place place, int within) {
        Signatures positions = ops.signatures;
        Type wholeRest = positions.wholeRest(source);
        if (wholeRest == null) wholeRest = positions.wholeRest(target);
        if (wholeRest != null) variances.markInexact(wholeRest, Variances.UNRELIABLE);
        boolean strict = place == Place.TOP_LEVEL
                && types.follows(Rule.STRICT_PARAMETERS)
                && !(target.has(Signature.METHOD) && types.dialect.functions().haveBivariantMethods());
        Outcome all = receivers(walk, source, target, strict, within);
        int count = wholeRest != null
                ? Math.min(positions.count(source), positions.count(target))
                : Math.max(positions.count(source), positions.count(target));
        for (int i = 0; i < count && all.holds(); i++) {
            boolean asRest = wholeRest != null && i == count - 1;
            Type taken = asRest ? restOrAny(source, i) : positions.findTypeAt(source, i);
            Type passed = asRest ? restOrAny(target, i) : positions.findTypeAt(target, i);
            if (taken == null || passed == null || (taken == passed && walk.strength != Strength.STRICT_SUBTYPE))
                continue;
            boolean mayBeCallbacks = place == Place.TOP_LEVEL
                    && types.dialect.functions().haveBivariantMethods()
                    && !wasAbstract(source, i)
                    && !wasAbstract(target, i);
            Outcome outcome = mayBeCallbacks ? callbacks(walk, taken, passed, i, strict, within) : null;
            if (outcome == null) {
                outcome = place == Place.TOP_LEVEL && !strict ? walk.relate(taken, passed, within) : Outcome.NO;
                if (!outcome.holds()) outcome = walk.step(Step.PARAMETER, null, i, passed, taken, within);
            }
            // Of two signatures that differ only in a parameter being optional, that one is the supertype.
            boolean looser = walk.strength == Strength.STRICT_SUBTYPE
                    && i >= positions.required(source)
                    && i < positions.required(target);
            all = outcome.holds()
                            && looser
                            && walk.relate(taken, passed, within).holds()
                    ? Outcome.NO
                    : all.and(outcome);
        }
        return all;
    }

    private static Outcome receivers(Walk walk, Signature source, Signature target, boolean strict, int within) {
        Type taken = source.receiverType();
        Type passed = taken == null || taken.is(VOID) ? null : target.receiverType();
        if (taken == null || passed == null) return Outcome.YES;
        Outcome outcome = strict ? Outcome.NO : walk.relate(taken, passed, within);
        return outcome.holds() ? outcome : walk.step(Step.RECEIVER, passed, taken, within);
    }

    private Type restOrAny(Signature signature, int position) {
        Type rest = ops.signatures.restFrom(signature, position, false);
        Type element = ops.tuples.elementOfArray(rest);
        return element != null && element.is(ANY) ? types.any : rest;
    }

    /** Whether the parameter was declared with an abstract type, and so is no callback even if it is a function here. */
    private boolean wasAbstract(Signature signature, int position) {
        for (Signature earlier = signature.original;
                earlier != null;
                earlier = earlier.isGeneric() ? null : earlier.original) {
            Type type = ops.signatures.findTypeAt(earlier, position);
            if (type != null && ops.generics.isGeneric(type)) return true;
        }
        return false;
    }

    /** Null unless both parameters are plain functions. */
    private @Nullable Outcome callbacks(Walk walk, Type taken, Type passed, int position, boolean strict, int within) {
        if (!taken.includes(OBJECT)
                || !passed.includes(OBJECT)
                || taken.includes(UNDEFINED) != passed.includes(UNDEFINED)
                || taken.includes(NULL) != passed.includes(NULL)) return null;
        Signature takenCall = onlyCall(taken);
        Signature passedCall = takenCall == null ? null : onlyCall(passed);
        if (takenCall == null
                || passedCall == null
                || takenCall.typePredicate() != null
                || passedCall.typePredicate() != null) return null;
        types.budget().enter();
        Outcome outcome = one(walk, passedCall, takenCall, strict ? Place.CALLBACK : Place.CALLBACK_OF_METHOD, within);
        types.budget().leave();
        if (!outcome.holds()) walk.wrap(Step.PARAMETER, null, position, passed, taken);
        return outcome;
    }

    private @Nullable Signature onlyCall(Type type) {
        Type present = ops.unions.without(type, NULLISH);
        if (present instanceof ReferenceType reference
                && !reference.blueprint.ownMembers().properties.isEmpty()) return null;
        return ops.structure.onlySignature(present, false);
    }

    /** A result that is still being inferred counts as {@code any}, so that comparing does not make it circular. */
    private Type resultOf(Signature signature) {
        for (Signature each = signature; each != null; each = each.original)
            if (each.result.isRunning()) return types.any;
        return signature.resultType();
    }

    private Outcome results(Walk walk, Signature source, Signature target, Place place, int within) {
        Type wanted = resultOf(target);
        if (wanted.is(ANY) || (wanted.is(VOID) && !types.dialect.nil().absorbsVoid())) return Outcome.YES;
        Type given = resultOf(source);
        TypePredicate wantedTest = target.typePredicate();
        if (wantedTest != null) return predicates(walk, source.typePredicate(), wantedTest, within);
        if (types.dialect.functions().giveValueLists() && !wanted.is(VOID)) return valueLists(walk, given, wanted);
        Outcome outcome = place == Place.CALLBACK_OF_METHOD ? walk.relate(wanted, given, within) : Outcome.NO;
        return outcome.holds() ? outcome : walk.step(Step.RESULT, given, wanted, within);
    }

    private static Outcome predicates(Walk walk, @Nullable TypePredicate given, TypePredicate wanted, int within) {
        if (given == null || !given.isSameKindAs(wanted)) return walk.refuse(Step.PREDICATE);
        if (given.type() == wanted.type()) return Outcome.YES;
        return given.type() == null || wanted.type() == null
                ? walk.refuse(Step.PREDICATE)
                : walk.step(Step.PREDICATE, given.type(), wanted.type(), within);
    }

    private Outcome valueLists(Walk walk, Type given, Type wanted) {
        int listed = Tuples.resultCount(wanted);
        boolean tail =
                Tuples.isValueList(wanted) && ((ReferenceType) wanted).shape().isOpen();
        int givenCount = given.is(VOID) ? 0 : Tuples.resultCount(given);
        boolean givenTail =
                Tuples.isValueList(given) && ((ReferenceType) given).shape().isOpen();
        int count = tail ? Math.max(givenTail ? listed : listed - 1, givenCount) : listed;
        Outcome all = Outcome.YES;
        for (int i = 0; i < count && all.holds(); i++) {
            all = all.and(walk.step(
                    Step.RESULT,
                    null,
                    count > 1 ? i : -1,
                    ops.tuples.resultAt(given, i),
                    ops.tuples.resultAt(wanted, i),
                    0));
        }
        return all;
    }
}
