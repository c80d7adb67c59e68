package dev.tenon.rask.relation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.Extensions;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypePrinter;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.resolve.LibraryLoader;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The laws of unification, over random types that share a few variables. */
@PropertyDefaults(tries = 1000, edgeCases = EdgeCasesMode.NONE)
class UnifierLawsTest {
    private static final String SEED = "20260801";
    private static final Library LIBRARY = LibraryLoader.load();
    private static final List<String> LEAVES =
            List.of("i32", "u8", "f64", "string", "a", "a", "b", "b", "c", "integer", "float", "IoError");
    private static final List<String> UNARY = List.of("Vec", "optional", "array", "slice", "fallible");
    private static final List<String> BINARY = List.of("tuple", "Map", "function");

    /** A type as a tree of names, so that it can be built again with new variables. */
    record Sketch(String name, List<Sketch> parts) {}

    /** A unifier with variables of its own. */
    private static final class World {
        final Unifier unifier = new Unifier(Budget.unlimited());
        final Rules rules = new Rules(LIBRARY, new Extensions(LIBRARY.extensions), unifier, Budget.unlimited(), false);
        final Map<String, TypeVar> variables = Map.of(
                "a",
                new TypeVar(),
                "b",
                new TypeVar(),
                "c",
                new TypeVar(),
                "integer",
                new TypeVar(TypeVar.Sort.INTEGER),
                "float",
                new TypeVar(TypeVar.Sort.FLOAT));

        Type build(Sketch sketch) {
            List<Type> parts = sketch.parts().stream().map(this::build).toList();
            return switch (sketch.name()) {
                case "i32", "u8", "f64", "string" -> Type.of(Scalar.ofSuffix(sketch.name()));
                case "Vec", "Map", "IoError" -> LIBRARY.type(sketch.name()).of(parts);
                case "optional" -> Type.optional(parts.get(0));
                case "array" -> Type.array(parts.get(0), 2);
                case "slice" -> Type.slice(parts.get(0));
                case "fallible" -> Type.result(parts.get(0), LIBRARY.type("IoError").type);
                case "tuple" -> Type.tuple(parts);
                case "function" -> Type.function(parts.subList(0, 1), parts.get(1));
                default -> variables.get(sketch.name());
            };
        }

        boolean unify(Sketch left, Sketch right) {
            return unifier.unify(build(left), build(right));
        }

        String print(Sketch sketch) {
            return TypePrinter.full(build(sketch));
        }

        boolean isUntouched() {
            return variables.values().stream().allMatch(variable -> variable.resolved() == variable);
        }
    }

    @Provide
    Arbitrary<Sketch> types() {
        return types(3);
    }

    private static Arbitrary<Sketch> types(int depth) {
        Arbitrary<Sketch> leaf = Arbitraries.of(LEAVES).map(name -> new Sketch(name, List.of()));
        if (depth == 0) return leaf;
        Arbitrary<Sketch> part = types(depth - 1);
        return Arbitraries.oneOf(
                leaf,
                Combinators.combine(Arbitraries.of(UNARY), part).as((name, only) -> new Sketch(name, List.of(only))),
                Combinators.combine(Arbitraries.of(BINARY), part, part)
                        .as((name, first, second) -> new Sketch(name, List.of(first, second))));
    }

    /** Three types of one outline, which unify far more often than three chosen apart. */
    @Provide
    Arbitrary<List<Sketch>> relatives() {
        return types().flatMap(sketch -> blurred(sketch).list().ofSize(3));
    }

    private static Arbitrary<Sketch> blurred(Sketch sketch) {
        Arbitrary<Sketch> same = sketch.parts().isEmpty()
                ? Arbitraries.just(sketch)
                : Combinators.combine(sketch.parts().stream()
                                .map(UnifierLawsTest::blurred)
                                .toList())
                        .as(parts -> new Sketch(sketch.name(), parts));
        return Arbitraries.oneOf(same, same, same, types(0));
    }

    @Property(seed = SEED)
    void aTypeUnifiesWithItselfAndBindsNothing(@ForAll("types") Sketch type) {
        World world = new World();
        assertThat(world.unify(type, type)).isTrue();
        assertThat(world.isUntouched()).isTrue();
    }

    @Property(seed = SEED)
    void theSidesMayBeSwapped(@ForAll("relatives") List<Sketch> types) {
        World forwards = new World();
        World backwards = new World();
        assertThat(forwards.unify(types.get(0), types.get(1))).isEqualTo(backwards.unify(types.get(1), types.get(0)));
        assertThat(forwards.print(types.get(2))).isEqualTo(backwards.print(types.get(2)));
    }

    @Property(seed = SEED)
    void successMakesTheSidesOneTypeAndFailureBindsNothing(@ForAll("relatives") List<Sketch> types) {
        World world = new World();
        if (world.unify(types.get(0), types.get(1))) {
            assertThat(world.unifier.same(world.build(types.get(0)), world.build(types.get(1))))
                    .isTrue();
            assertThat(world.print(types.get(0))).isEqualTo(world.print(types.get(1)));
        } else assertThat(world.isUntouched()).isTrue();
    }

    @Property(seed = SEED)
    void aTrialAgreesWithTheRealThingAndBindsNothing(@ForAll("relatives") List<Sketch> types) {
        World world = new World();
        boolean could = world.unifier.couldUnify(world.build(types.get(0)), world.build(types.get(1)));
        assertThat(world.isUntouched()).isTrue();
        assertThat(world.unify(types.get(0), types.get(1))).isEqualTo(could);
    }

    @Property(seed = SEED)
    void theOrderOfEquationsDoesNotMatter(@ForAll("relatives") List<Sketch> types) {
        World one = new World();
        World other = new World();
        boolean solved = one.unify(types.get(0), types.get(1)) && one.unify(types.get(1), types.get(2));
        assertThat(other.unify(types.get(2), types.get(0)) && other.unify(types.get(2), types.get(1)))
                .isEqualTo(solved);
        if (solved) assertThat(one.print(types.get(0))).isEqualTo(other.print(types.get(0)));
    }

    @Property(seed = SEED)
    void noVariableContainsItself(@ForAll("types") Sketch type) {
        World world = new World();
        Type variable = world.variables.get("a");
        Type larger = Type.tuple(List.of(world.build(type), Type.optional(variable)));
        assertThat(world.unifier.wouldBeInfinite(variable, larger)).isTrue();
        assertThat(world.unifier.unify(larger, variable)).isFalse();
    }

    @Property(seed = SEED)
    void aConstraintWakesOnceWhenItsVariableIsSolved(@ForAll("types") Sketch type) {
        World world = new World();
        TypeVar awaited = new TypeVar();
        TypeVar joined = new TypeVar();
        awaited.await(() -> {});
        world.unifier.unify(awaited, joined);
        assertThat(world.unifier.woken()).isEmpty();
        world.unifier.unify(joined, Type.optional(world.build(type)));
        assertThat(world.unifier.woken()).hasSize(1);
    }

    @Property(seed = SEED)
    void whatUnifiesCoercesAndNeverCoercesToAll(@ForAll("relatives") List<Sketch> types) {
        World world = new World();
        Type source = world.build(types.get(0));
        Type target = world.build(types.get(1));
        assertThat(world.rules.coercions.coerce(Type.NEVER, target, Coercions.Site.PLAIN))
                .isTrue();
        if (world.unifier.couldUnify(source, target))
            assertThat(world.rules.coercions.coerce(source, target, Coercions.Site.PLAIN))
                    .isTrue();
    }
}
