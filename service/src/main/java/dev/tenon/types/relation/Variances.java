package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compares two uses of one generic type by their arguments. Each parameter's variance is measured once, by putting a
 * marker and a subtype of it in its place and comparing the structures.
 */
public final class Variances {
    public static final int COVARIANT = 1;
    public static final int CONTRAVARIANT = 2;
    public static final int BIVARIANT = COVARIANT | CONTRAVARIANT;
    /** Only identical arguments are known to be related. */
    static final int UNMEASURABLE = 4;
    /** Related arguments make related types, but unrelated ones may too. */
    static final int UNRELIABLE = 8;

    static final int INEXACT = UNMEASURABLE | UNRELIABLE;
    private static final int UNUSED = 16;

    /** The ways in which the comparisons under way have found a variance to be inexact. */
    int inexact;

    private final Relation relation;
    private final Operators ops;
    private final Measurements measurements;
    private final Table<Type, Boolean> probes;
    private final Table<Type, Boolean> allMarkers;
    private Markers markers;

    /** Three abstract types, of which the narrow one fits the wide one. */
    private record Markers(TypeParameter wide, TypeParameter narrow, TypeParameter unrelated) {}

    Variances(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
        this.measurements = new Measurements(ops.types.journal);
        this.probes = ops.types.journal.table();
        this.allMarkers = ops.types.journal.table();
        this.markers = newMarkers(ops.types, allMarkers);
    }

    private static Markers newMarkers(Types types, Table<Type, Boolean> all) {
        TypeParameter wide = types.typeParameter(Site.synthetic("Wide"), 0, null, null);
        Markers made = new Markers(
                wide,
                types.typeParameter(Site.synthetic("Narrow"), 0, () -> Optional.of(wide), null),
                types.typeParameter(Site.synthetic("Other"), 0, () -> Optional.of(types.unknown), null));
        for (Type marker : List.of(made.wide, made.narrow, made.unrelated)) all.put(marker, true);
        return made;
    }

    /** Null while they are being measured. */
    public int @Nullable [] of(Blueprint blueprint) {
        if (blueprint.tuple != null || ops.tuples.isArray(blueprint.type())) {
            int[] all = new int[blueprint.parameters.length];
            Arrays.fill(all, COVARIANT);
            return all;
        }
        return of(blueprint.site, blueprint.parameters, arguments -> ops.types.reference(blueprint, arguments));
    }

    public int @Nullable [] of(Alias.Declared alias) {
        return of(alias.site, alias.parameters, arguments -> ops.instantiator.applyAlias(alias, arguments, null));
    }

    public static boolean isContravariant(int variance) {
        return (variance & (BIVARIANT | UNUSED)) == CONTRAVARIANT;
    }

    private int @Nullable [] of(Site site, TypeParameter[] parameters, Function<Type[], Type> apply) {
        return measurements.of(site, () -> {
            int outerInexact = inexact;
            Markers outerMarkers = markers;
            // The cache holds what the last markers showed when another member of the cycle was outermost.
            if (measurements.reopensCycle(site)) markers = newMarkers(ops.types, allMarkers);
            try {
                int[] all = new int[parameters.length];
                for (int i = 0; i < all.length; i++) all[i] = measure(parameters, i, apply);
                return all;
            } finally {
                inexact = outerInexact;
                markers = outerMarkers;
            }
        });
    }

    private int measure(TypeParameter[] parameters, int position, Function<Type[], Type> apply) {
        TypeParameter parameter = parameters[position];
        if (parameter.hasModifier(TypeParameter.IN | TypeParameter.OUT)) {
            return !parameter.hasModifier(TypeParameter.IN)
                    ? COVARIANT
                    : parameter.hasModifier(TypeParameter.OUT) ? 0 : CONTRAVARIANT;
        }
        inexact = 0;
        Type withWide = probe(parameters, position, markers.wide, apply);
        Type withNarrow = probe(parameters, position, markers.narrow, apply);
        int variance = (relation.isAssignable(withNarrow, withWide) ? COVARIANT : 0)
                | (relation.isAssignable(withWide, withNarrow) ? CONTRAVARIANT : 0);
        if (variance == BIVARIANT
                && relation.isAssignable(probe(parameters, position, markers.unrelated, apply), withWide))
            variance = UNUSED;
        return variance | inexact;
    }

    /** The generic type with a marker for one parameter. Such a type is always compared by its structure. */
    public Type probe(TypeParameter[] parameters, int position, Type marker, Function<Type[], Type> apply) {
        Type[] arguments = Type.copyOf(parameters);
        arguments[position] = marker;
        Type probe = apply.apply(arguments);
        probes.put(probe, true);
        return probe;
    }

    /** Notes that the rule in use does not follow plain variance, if the type mentions a marker. */
    void markInexact(Type type, int kind) {
        if (!measurements.isMeasuring()) return;
        ops.instantiate(type, parameter -> {
            if (allMarkers.get(parameter) != null) inexact |= kind;
            return parameter;
        });
    }

    private boolean isProbe(Type type) {
        return type.has(Traits.VARIABLE) && probes.get(type) != null;
    }

    /** Null where the structures have to decide. */
    @Nullable
    Outcome relateAliases(Walk walk, Type source, Type target, int within) {
        Alias given = source.alias;
        Alias wanted = target.alias;
        if (given == null || wanted == null || given.declared() != wanted.declared() || given.arguments().length == 0)
            return null;
        if (!source.is(OBJECT | CONDITIONAL)
                || isProbe(source)
                || isProbe(target)
                || ops.types.dialect.typing().isGradual()) return null;
        int[] variances = of(given.declared());
        Outcome outcome = unlessProvisional(
                given.declared().site,
                relateArguments(walk, Step.TYPE_ARGUMENT, given.arguments(), wanted.arguments(), variances, within));
        // A conditional type is rarely as invariant as its markers make it seem, so its branches get their say.
        // Not while measuring, where unfolding a recursive one for every marker is dear, and tsc does not either.
        boolean retries = outcome == Outcome.NO
                && variances != null
                && source.is(CONDITIONAL)
                && walk.strength != Strength.IDENTICAL
                && !measurements.isMeasuring();
        return retries && Arrays.stream(Objects.requireNonNull(variances)).anyMatch(variance -> variance == 0)
                ? null
                : outcome;
    }

    @Nullable
    Outcome relateReferences(Walk walk, ReferenceType source, ReferenceType target, int within) {
        if (isProbe(source) || isProbe(target)) return null;
        Step step = ops.tuples.isArray(source) ? Step.ARRAY_ELEMENT : Step.TYPE_ARGUMENT;
        return unlessProvisional(
                source.blueprint.site,
                relateArguments(walk, step, source.arguments(), target.arguments(), of(source.blueprint), within));
    }

    private @Nullable Outcome unlessProvisional(Site generic, @Nullable Outcome outcome) {
        return outcome != null && measurements.isProvisional(generic) ? outcome.and(Outcome.UNMEASURED) : outcome;
    }

    private @Nullable Outcome relateArguments(
            Walk walk, Step step, Type[] given, Type[] wanted, int @Nullable [] variances, int within) {
        if (variances == null) return Outcome.UNMEASURED;
        Outcome all = Outcome.YES;
        for (int i = 0; i < variances.length && all.holds(); i++) {
            if ((variances[i] & UNUSED) == 0)
                all = all.and(relateArgument(walk, step, i, given[i], wanted[i], variances[i], within));
        }
        if (all.holds()) return all;
        for (int i = 0; i < variances.length; i++) {
            // Anything fits a void result, which variance cannot express.
            if ((variances[i] & INEXACT) != 0
                    || (variances[i] == COVARIANT && wanted[i].is(VOID) && step != Step.ARRAY_ELEMENT)) return null;
        }
        return Outcome.NO;
    }

    private Outcome relateArgument(
            Walk walk, Step step, int position, Type given, Type wanted, int variance, int within) {
        if ((variance & UNMEASURABLE) != 0)
            return walk.strength == Strength.IDENTICAL
                    ? walk.relate(given, wanted)
                    : Outcome.of(relation.isIdentical(given, wanted));
        if ((variance & UNRELIABLE) != 0) markInexact(given, UNRELIABLE);
        int direction = variance & BIVARIANT;
        if (direction == CONTRAVARIANT) return walk.step(step, null, position, wanted, given, within);
        Outcome backwards = direction == BIVARIANT ? walk.relate(wanted, given) : Outcome.NO;
        if (backwards.holds()) return backwards;
        Outcome forwards = walk.step(step, null, position, given, wanted, within);
        return direction == 0 && forwards.holds()
                ? forwards.and(walk.step(step, null, position, wanted, given, within))
                : forwards;
    }
}
