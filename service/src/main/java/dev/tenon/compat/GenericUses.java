package dev.tenon.compat;

import dev.tenon.types.explain.Paths;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Instantiator;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.relation.Variances;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Generic declarations, and types that are the same in both versions by their name. */
final class GenericUses {
    /** How many instantiations of one declaration, and of all, are opened inside each other before arguments alone decide. */
    private static final int MOST_NESTED_OF_ONE = 2;

    private static final int MOST_NESTED = 5;

    private final Uses uses;
    private final Operators ops;

    GenericUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
    }

    /** A declaration with its arguments. */
    private record Instance(Site site, TypeParameter[] parameters, Type[] arguments, Function<Type[], Type> apply) {}

    /** Whether it is a named type as its declaration has it, and no instantiation of one. */
    static boolean isAsDeclared(Type type) {
        if (type.alias != null) return Arrays.equals(type.alias.arguments(), type.alias.declared().parameters);
        return type instanceof ReferenceType reference && reference.blueprint.type() == type;
    }

    private @Nullable Instance instanceOf(Type type) {
        if (type instanceof ReferenceType reference
                && !reference.isTuple()
                && !uses.scope.isStandard(type.site)
                && !ops.tuples.isArray(type)) {
            Blueprint blueprint = reference.blueprint;
            return blueprint.parameters.length == 0
                    ? null
                    : new Instance(
                            blueprint.site,
                            blueprint.parameters,
                            reference.arguments(),
                            given -> ops.types.reference(blueprint, given));
        }
        Alias alias = type.alias;
        if (alias == null
                || alias.arguments().length == 0
                || !(type instanceof ShapeType || ops.generics.isGeneric(type))) return null;
        return new Instance(
                alias.declared().site,
                alias.declared().parameters,
                alias.arguments(),
                given -> ops.instantiator.applyAlias(alias.declared(), given, null));
    }

    /**
     * Two instantiations agree if their declarations do over abstract parameters and their arguments are alike. That is
     * judged once for all instantiations. Only where it fails are the instantiations themselves opened.
     */
    @Nullable
    Break byDeclaration(Type old, Type now, Use use, Supplier<@Nullable Break> byStructure) {
        Instance before = instanceOf(old);
        Instance after = before == null ? null : instanceOf(now);
        if (before == null || after == null || before.parameters.length != after.parameters.length)
            return byStructure.get();
        Type[] abstractArguments = Type.copyOf(before.parameters);
        if (Arrays.equals(before.arguments, abstractArguments) && Arrays.equals(after.arguments, abstractArguments))
            return byStructure.get();
        Break declared = uses.check(before.apply.apply(abstractArguments), after.apply.apply(abstractArguments), use);
        boolean alike = true;
        for (int i = 0; i < abstractArguments.length && alike && declared == null; i++)
            alike = uses.bothWays(before.arguments[i], after.arguments[i]) == null;
        if (declared == null && alike) return null;
        Object identity = Recursion.identity(old);
        boolean mayOpen = uses.countOpen(open -> Recursion.identity(open) == identity) <= MOST_NESTED_OF_ONE
                && uses.countOpen(open -> instanceOf(open) != null) <= MOST_NESTED;
        if (mayOpen) return byStructure.get();
        if (declared != null) return declared;
        for (int i = 0; i < abstractArguments.length; i++) {
            Break found = uses.check(before.arguments[i], after.arguments[i], use);
            if (found != null && uses.check(before.arguments[i], after.arguments[i], use.flipped()) != null)
                return inArgument(after.parameters[i], found);
        }
        return null;
    }

    private static @Nullable Break inArgument(TypeParameter parameter, @Nullable Break found) {
        return Break.through(Break.Way.TYPE_ARGUMENT, Paths.typeArgument(parameter.name()), found);
    }

    /** Compares two uses of one generic type by their arguments, as the relation does. */
    @Nullable
    Break byVariance(ReferenceType old, ReferenceType now, Use use) {
        boolean measurable = uses.scope.isStandard(now.site) || !uses.bulk.isLarge(now.blueprint.type(), false);
        int[] variances = measurable ? uses.system.relation.variances.of(now.blueprint) : null;
        for (int i = 0; i < Math.min(old.arguments().length, now.arguments().length); i++) {
            int variance = variances == null ? Variances.COVARIANT : variances[i] & Variances.BIVARIANT;
            Type before = old.arguments()[i];
            Type after = now.arguments()[i];
            Break found = variance == 0
                    ? uses.bothWays(before, after)
                    : uses.check(before, after, variance == Variances.CONTRAVARIANT ? use.flipped() : use);
            if (found != null
                    && variance == Variances.BIVARIANT
                    && !uses.scope.isStandard(now.site)
                    && uses.check(before, after, use.flipped()) == null) continue;
            if (found != null) return inArgument(now.blueprint.parameters[i], found);
        }
        return null;
    }

    /** Whether consumers get their values of the old type from the library, so that they will get ones of the new type. */
    boolean comesFromLibrary(Type old, Type now) {
        Site before = declarationOf(old);
        Site after = before == null ? null : declarationOf(now);
        if (before == null || after == null || uses.scope.isStandard(before) || uses.scope.isStandard(after))
            return false;
        if (old instanceof ReferenceType given
                && given.blueprint.isClass
                && now instanceof ReferenceType wanted
                && wanted.blueprint.isClass) return ancestor(given, after.name) != null;
        return before.name.equals(after.name)
                && ((old.has(Traits.CLASS_OBJECT) && now.has(Traits.CLASS_OBJECT))
                        || uses.scope.isSealed(before)
                        || uses.scope.isSealed(after));
    }

    private @Nullable Site declarationOf(Type type) {
        if (type.has(Traits.CLASS_OBJECT) || (type instanceof ReferenceType && !ops.tuples.isArrayOrTuple(type)))
            return type.site;
        return type.alias == null ? null : type.alias.declared().site;
    }

    /** Of such a value, consumers choose only the type arguments. */
    @Nullable
    Break passedBack(Type old, Type now) {
        if (!(old instanceof ReferenceType given && now instanceof ReferenceType wanted)
                || ops.tuples.isArrayOrTuple(old)) return null;
        ReferenceType same = ancestor(given, wanted.blueprint.site.name);
        if (same == null) return null;
        for (int i = 0; i < Math.min(same.arguments().length, wanted.arguments().length); i++) {
            if (uses.bothWays(same.arguments()[i], wanted.arguments()[i]) != null)
                return byVariance(same, wanted, Use.SUPPLY);
        }
        return null;
    }

    /** The class itself or the base of it that has this name, with its arguments. */
    private @Nullable ReferenceType ancestor(ReferenceType instance, String name) {
        ReferenceType current = instance;
        while (current != null && !current.blueprint.site.name.equals(name)) {
            ops.types.budget().spend();
            List<Type> bases = current.blueprint.bases();
            Type base = bases.isEmpty()
                    ? null
                    : ops.instantiate(bases.get(0), Mapper.of(current.blueprint.parameters, current.arguments()));
            current = base instanceof ReferenceType next ? next : null;
        }
        return current;
    }

    /** The old parameters as arguments for the new ones, by position. Further ones take their defaults. */
    Type[] asArguments(TypeParameter[] old, TypeParameter[] now) {
        return ops.instantiator.withDefaults(now, Arrays.copyOf(old, Math.min(old.length, now.length), Type[].class));
    }

    /**
     * Whether each list of type arguments that was allowed still is, and means the same.
     *
     * @param isInferred whether a call finds the parameter from its arguments, so that its default does not matter
     */
    @Nullable
    Break parameters(TypeParameter[] old, TypeParameter[] now, Predicate<TypeParameter> isInferred) {
        if (now.length < old.length) return about(Fault.TYPE_PARAMETER_REMOVED, old[now.length]);
        int required = Instantiator.requiredCount(now);
        if (required > old.length) return about(Fault.TYPE_PARAMETER_REQUIRED, now[old.length]);
        Mapper toOld = Mapper.of(now, asArguments(old, now));
        for (int i = 0; i < old.length; i++) {
            Break found = constraint(old[i], now[i], toOld, Use.SUPPLY);
            Type oldDefault = old[i].defaultType();
            if (found == null && oldDefault != null && (i > 0 || !isInferred.test(old[i]))) {
                Type written = now[i].defaultType();
                if (written == null) return about(Fault.TYPE_PARAMETER_REQUIRED, now[i]);
                Type newDefault = ops.instantiate(written, toOld);
                found = changeOfDefault(oldDefault, newDefault);
            }
            if (found != null)
                return new Break.Step(
                        Break.Way.TYPE_ARGUMENT,
                        Paths.typeArgument(now[i].name()),
                        Break.placeOf(old[i].site),
                        Break.placeOf(now[i].site),
                        found);
        }
        return null;
    }

    /** A default that still reads the same has changed only as the types that it names have. */
    private @Nullable Break changeOfDefault(Type old, Type now) {
        Break found = uses.bothWays(old, now);
        return found == null || uses.printer.brief(old).equals(uses.printer.brief(now))
                ? found
                : Break.of(Fault.DEFAULT_CHANGED, Use.RECEIVE, old, now);
    }

    private static Break about(Fault fault, TypeParameter parameter) {
        return new Break.End(fault, Use.SUPPLY, parameter, parameter, parameter);
    }

    /** A type argument is not written out as a value is, so it is enough that the constraints are assignable. */
    @Nullable
    Break constraint(TypeParameter old, TypeParameter now, Mapper toOld, Use use) {
        Type before = boundOf(old, null);
        Type after = boundOf(now, toOld);
        Break found = uses.check(before, after, use);
        if (found == null || (!before.is(Kinds.ANY) && uses.byRelation(before, after, use) == null)) return null;
        return found instanceof Break.End
                ? Break.of(use == Use.SUPPLY ? Fault.CONSTRAINT_TIGHTENED : Fault.TYPE_CHANGED, use, before, after)
                : found;
    }

    private Type boundOf(TypeParameter parameter, @Nullable Mapper mapper) {
        Type written = parameter.declaredConstraint();
        return written == null || written.is(Kinds.TOP) ? ops.generics.top() : ops.instantiate(written, mapper);
    }
}
