package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Occurrences;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.explain.Paths;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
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
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Generic declarations, and types that are the same in both versions by their name. */
final class GenericUses {
    /** How many instantiations of one declaration, and of all, are opened inside each other before arguments alone decide. */
    private static final int MOST_NESTED_OF_ONE = 2;

    private static final int MOST_NESTED = 5;
    private static final int MOST_REORDERED = 16;

    private final Uses uses;
    private final Operators ops;

    GenericUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
    }

    /** Whether it is a named type as its declaration has it, and no instantiation of one. */
    static boolean isAsDeclared(Type type) {
        if (type.alias != null) return Arrays.equals(type.alias.arguments(), type.alias.declared().parameters);
        return type instanceof ReferenceType reference && reference.blueprint.type() == type;
    }

    private @Nullable Instance instanceOf(Type type) {
        Instance instance = Instance.of(type, ops, uses.scope);
        if (instance == null || instance.parameters().length == 0) return null;
        boolean byAlias = type.alias != null && type.alias.declared().site == instance.site();
        return !byAlias || type instanceof ShapeType || ops.generics.isGeneric(type) ? instance : null;
    }

    /** Whether the old parameters can stand for the new ones, by position. */
    static boolean correspond(TypeParameter[] old, TypeParameter[] now) {
        return now.length >= old.length && Instantiator.requiredCount(now) <= old.length && !areReordered(old, now);
    }

    /** Whether a parameter went to another place with its name and its constraint, where that place had another constraint. */
    private static boolean areReordered(TypeParameter[] old, TypeParameter[] now) {
        for (int i = 0; i < Math.min(old.length, MOST_REORDERED); i++) {
            if (old[i].name().equals(now[i].name()) || boundName(old[i]).equals(boundName(now[i]))) continue;
            for (int j = 0; j < Math.min(now.length, MOST_REORDERED); j++)
                if (now[j].name().equals(old[i].name()) && boundName(now[j]).equals(boundName(old[i]))) return true;
        }
        return false;
    }

    private static String boundName(TypeParameter parameter) {
        Type bound = parameter.declaredConstraint();
        if (bound == null || bound.is(Kinds.TOP)) return "";
        return bound.alias != null ? bound.alias.name() : bound.site != null ? bound.site.name : bound.kind.name();
    }

    /**
     * Two instantiations agree if their declarations do over abstract parameters and their arguments are alike. That is
     * judged once for all instantiations. Only where it fails are the instantiations themselves opened.
     */
    @Nullable
    Break byDeclaration(Type old, Type now, Use use, Supplier<@Nullable Break> byStructure) {
        Instance before = instanceOf(old);
        Instance after = before == null ? null : instanceOf(now);
        if (before == null
                || after == null
                || before.parameters().length != after.parameters().length
                || areReordered(before.parameters(), after.parameters())) return byStructure.get();
        Type[] abstractArguments = Type.copyOf(before.parameters());
        if (Arrays.equals(before.arguments(), abstractArguments) && Arrays.equals(after.arguments(), abstractArguments))
            return byStructure.get();
        Break declared = uses.check(
                before.apply().apply(abstractArguments), after.apply().apply(abstractArguments), use);
        boolean alike = true;
        for (int i = 0; i < abstractArguments.length && alike && declared == null; i++)
            alike = uses.bothWays(before.arguments()[i], after.arguments()[i]) == null;
        if (declared == null && alike) return null;
        // Other parameters in the place of its own seldom mend what is broken in a large declaration.
        boolean staysAbstract = old.has(Traits.VARIABLE) || uses.countOpen(open -> instanceOf(open) != null) > 1;
        if (declared != null
                && staysAbstract
                && (uses.isDeferred(old) || uses.size.isLarge(before.apply().apply(abstractArguments), false)))
            return declared;
        Object identity = Recursion.identity(old);
        boolean mayOpen = uses.countOpen(open -> Recursion.identity(open) == identity) <= MOST_NESTED_OF_ONE
                && uses.countOpen(open -> instanceOf(open) != null) <= MOST_NESTED;
        if (mayOpen) return byStructure.get();
        if (declared != null) return declared;
        for (int i = 0; i < abstractArguments.length; i++) {
            Break found = uses.check(before.arguments()[i], after.arguments()[i], use);
            if (found != null && uses.check(before.arguments()[i], after.arguments()[i], use.flipped()) != null)
                return inArgument(after.parameters(), i, found);
        }
        return null;
    }

    private static @Nullable Break inArgument(TypeParameter[] parameters, int position, @Nullable Break found) {
        return Break.through(
                Move.at(Way.TYPE_ARGUMENT, position), Paths.typeArgument(parameters[position].name()), found);
    }

    /** Compares two uses of one generic type by their arguments, as the relation does. */
    void byVariance(ReferenceType old, ReferenceType now, Use use, Breaks out) {
        boolean standard = uses.scope.isStandard(now.site);
        boolean measurable = standard || !uses.size.isLarge(now.blueprint.type(), false);
        int[] variances = measurable ? uses.system.relation.variances.of(now.blueprint) : null;
        for (int i = 0; i < Math.min(old.arguments().length, now.arguments().length) && !out.isDone(); i++) {
            int variance = variances == null ? Variances.COVARIANT : variances[i];
            out.add(inArgument(
                    now.blueprint.parameters,
                    i,
                    byVariance(old.arguments()[i], now.arguments()[i], variance, standard, use)));
        }
    }

    /** The same for two uses of a generic type that each version declares. */
    void byArguments(Instance old, Instance now, Use use, Breaks out) {
        for (int i = 0; i < Math.min(old.arguments().length, now.arguments().length); i++) {
            Type before = old.arguments()[i];
            Type after = now.arguments()[i];
            if (uses.bothWays(before, after) == null) continue;
            Type declared = old.apply().apply(Type.copyOf(old.parameters()));
            List<Occurrences.Route> routes = uses.occurrences.of(declared, old.parameters()[i]);
            if (routes.isEmpty()) out.add(inArgument(now.parameters(), i, uses.check(before, after, use)));
            for (Occurrences.Route route : routes)
                out.add(inArgument(
                        now.parameters(), i, uses.check(before, after, route.flipped() ? use.flipped() : use)));
        }
    }

    private @Nullable Break byVariance(Type before, Type after, int measured, boolean standard, Use use) {
        int variance = measured & Variances.BIVARIANT;
        if (variance == 0) return uses.bothWays(before, after);
        Break found = uses.check(before, after, variance == Variances.CONTRAVARIANT ? use.flipped() : use);
        boolean fitsOtherWay = found != null
                && variance == Variances.BIVARIANT
                && !standard
                && uses.check(before, after, use.flipped()) == null;
        return fitsOtherWay ? null : found;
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
                && wanted.blueprint.isClass) return ancestor(given, after) != null;
        return uses.scope.areNamesakes(before, after)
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
        ReferenceType same = ancestor(given, wanted.blueprint.site);
        if (same == null) return null;
        for (int i = 0; i < Math.min(same.arguments().length, wanted.arguments().length); i++) {
            if (uses.bothWays(same.arguments()[i], wanted.arguments()[i]) != null)
                return Breaks.first(out -> byVariance(same, wanted, Use.SUPPLY, out));
        }
        return null;
    }

    /** The class itself or the base of it that has the name of another, with its arguments. */
    private @Nullable ReferenceType ancestor(ReferenceType instance, Site namesake) {
        ReferenceType current = instance;
        while (current != null && !uses.scope.areNamesakes(current.blueprint.site, namesake)) {
            ops.types.budget().spend();
            List<Type> bases = current.blueprint.bases();
            Type base = bases.isEmpty()
                    ? null
                    : ops.instantiate(bases.get(0), Mapper.of(current.blueprint.parameters, current.arguments()));
            current = base instanceof ReferenceType next ? next : null;
        }
        return current;
    }

    /** The old parameters as arguments for the new ones, by position, or by name if some were put in or taken out. Further ones take their defaults. */
    Type[] asArguments(TypeParameter[] old, TypeParameter[] now) {
        if (correspond(old, now)) return ops.instantiator.withDefaults(now, Type.copyOf(old));
        Type[] arguments = new Type[now.length];
        Arrays.fill(arguments, ops.types.error);
        ops.types.budget().spend((long) old.length * now.length);
        for (int i = 0; i < now.length; i++) {
            for (TypeParameter earlier : old) if (earlier.name().equals(now[i].name())) arguments[i] = earlier;
        }
        return arguments;
    }

    /**
     * Two versions of a generic declaration over the old parameters. A parameter with a new name whose constraint refuses the old one stands for
     * something else. That is told once, and what mentions it is not compared.
     */
    Pair bodies(
            TypeParameter[] old,
            Function<Type[], Type> before,
            TypeParameter[] now,
            Function<Type[], Type> after,
            Use use) {
        Type[] own = Type.copyOf(old);
        Type[] arguments = asArguments(old, now);
        Mapper toOld = Mapper.of(now, arguments.clone());
        int shared = correspond(old, now) ? old.length : 0;
        for (int i = 0; i < shared; i++) {
            if (old[i].name().equals(now[i].name())
                    || boundName(old[i]).equals(boundName(now[i]))
                    || constraint(old[i], now[i], toOld, Use.SUPPLY) == null) continue;
            own[i] = ops.types.error;
            arguments[i] = ops.types.error;
        }
        return new Pair(before.apply(own), after.apply(arguments), use);
    }

    /**
     * Whether each list of type arguments that was allowed still is, and means the same.
     *
     * @param owner the signature that has them; null for those of a type
     * @param isInferred whether a call finds the parameter from its arguments, so that its default does not matter
     */
    void parameters(
            TypeParameter[] old,
            TypeParameter[] now,
            @Nullable Signature owner,
            Predicate<TypeParameter> isInferred,
            Breaks out) {
        if (!correspond(old, now)) {
            out.add(
                    now.length < old.length
                            ? about(Fault.TYPE_PARAMETER_REMOVED, firstAbsent(old, now, now.length), owner)
                            : Instantiator.requiredCount(now) > old.length
                                    ? about(Fault.TYPE_PARAMETER_REQUIRED, firstAbsent(now, old, old.length), owner)
                                    : about(Fault.TYPE_PARAMETERS_REORDERED, old[0], owner));
            return;
        }
        Mapper toOld = Mapper.of(now, asArguments(old, now));
        for (int i = 0; i < old.length; i++) {
            Break tighter = constraint(old[i], now[i], toOld, Use.SUPPLY);
            if (out.add(inParameter(Move.into(Way.CONSTRAINT, owner, i), old[i], now[i], tighter))) return;
            Type oldDefault = old[i].defaultType();
            if (oldDefault == null || (i == 0 && isInferred.test(old[i]))) continue;
            Type written = now[i].defaultType();
            Break found = written == null
                    ? about(Fault.TYPE_PARAMETER_REQUIRED, now[i], owner)
                    : inParameter(
                            Move.into(Way.DEFAULT_ARGUMENT, owner, i),
                            old[i],
                            now[i],
                            changeOfDefault(oldDefault, ops.instantiate(written, toOld)));
            if (out.add(found)) return;
        }
    }

    /** The one whose name the others lack, or else the one at a position. */
    private static TypeParameter firstAbsent(TypeParameter[] more, TypeParameter[] others, int position) {
        Set<String> names = Arrays.stream(others).map(TypeParameter::name).collect(Collectors.toSet());
        List<TypeParameter> absent =
                Arrays.stream(more).filter(one -> !names.contains(one.name())).toList();
        return absent.size() == more.length - others.length ? absent.get(0) : more[position];
    }

    static @Nullable Break inParameter(Move move, TypeParameter old, TypeParameter now, @Nullable Break cause) {
        return cause == null
                ? null
                : new Break.Step(move, Paths.typeArgument(now.name()), Place.of(old.site), Place.of(now.site), cause);
    }

    /** A default that still reads the same has changed only as the types that it names have. */
    private @Nullable Break changeOfDefault(Type old, Type now) {
        Break found = uses.bothWays(old, now);
        return found == null || uses.printer.brief(old).equals(uses.printer.brief(now))
                ? found
                : Break.of(Fault.DEFAULT_CHANGED, Use.RECEIVE, old, now);
    }

    private static Break about(Fault fault, TypeParameter parameter, @Nullable Signature owner) {
        Break end = new Break.End(fault, Use.SUPPLY, parameter, parameter, parameter);
        return owner == null
                ? end
                : new Break.Step(Move.into(Way.CONSTRAINT, owner, Move.NOWHERE), "", null, null, end);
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
