package dev.tenon.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.AssignabilityRequest.TypePair;
import dev.tenon.engine.Capacity;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Tenon;
import dev.tenon.language.PairResult;
import dev.tenon.testing.Checks;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.statistics.Statistics;

/** The laws of assignability, over random types of both structural languages. */
@PropertyDefaults(tries = 400, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class RelationLawsTest {
    private static final String SEED = "20261221";
    private static final Tenon UNCACHED = Tenon.start(
            Languages.installed(),
            Checks.LIMITS,
            new Capacity(1, 1, Capacity.ofThisMachine().checkBytes(), 0));

    /** Three types, each in parentheses. */
    record Trio(Dialect dialect, String a, String b, String c) {
        boolean fits(String source, String target) {
            return dialect.fits(source, target);
        }
    }

    @Provide
    Arbitrary<Trio> trios() {
        return Arbitraries.of(Dialect.class)
                .flatMap(dialect -> Arbitraries.oneOf(
                                dialect.types(2).list().ofSize(3), dialect.alike(1, 3), dialect.alike(2, 3))
                        .map(all -> new Trio(
                                dialect, "(" + all.get(0) + ")", "(" + all.get(1) + ")", "(" + all.get(2) + ")")));
    }

    @AfterContainer
    static void stop() {
        UNCACHED.close();
    }

    @Property(seed = SEED)
    void aTypeFitsASecondCopyOfItself(@ForAll("trios") Trio types) {
        assertThat(types.fits(types.a, types.a)).isTrue();
    }

    @Property(seed = SEED)
    void neverIsBelowAllAndUnknownAbove(@ForAll("trios") Trio types) {
        assertThat(types.fits("never", types.a)).isTrue();
        assertThat(types.fits(types.a, "unknown")).isTrue();
    }

    @Property(seed = SEED)
    void whatFitsAMemberFitsTheUnion(@ForAll("trios") Trio types) {
        assertThat(types.fits(types.a, types.b + " | " + types.a)).isTrue();
        if (types.fits(types.a, types.b))
            assertThat(types.fits(types.a, types.b + " | " + types.c)).isTrue();
    }

    @Property(seed = SEED)
    void aUnionFitsWhereBothMembersDo(@ForAll("trios") Trio types) {
        boolean both = types.fits(types.a, types.c) && types.fits(types.b, types.c);
        assertThat(types.fits(types.a + " | " + types.b, types.c)).isEqualTo(both);
    }

    @Property(seed = SEED)
    void anIntersectionFitsEachOfItsParts(@ForAll("trios") Trio types) {
        assertThat(types.fits(types.a + " & " + types.b, types.a)).isTrue();
        assertThat(types.fits(types.a + " & " + types.b, types.b)).isTrue();
    }

    @Property(seed = SEED)
    void whatFitsBothPartsFitsTheIntersection(@ForAll("trios") Trio types) {
        String wider = "(" + types.a + " | " + types.b + ")";
        assertThat(types.fits(types.a, wider + " & (" + types.a + " | " + types.c + ")"))
                .isTrue();
        if (types.fits(types.a, types.b))
            assertThat(types.fits(types.a, types.a + " & " + types.b)).isTrue();
    }

    @Property(seed = SEED)
    void aPrintedTypeParsesBackToTheSameType(@ForAll("trios") Trio types) {
        String printed = print(types.dialect, types.a);
        assertThat(types.fits(types.a, printed) && types.fits(printed, types.a))
                .as(printed)
                .isTrue();
    }

    private static String print(Dialect dialect, String type) {
        String line = dialect.variable.formatted(type);
        CheckRequest.Place name =
                new CheckRequest.Place(dialect.path, dialect.declarations.size() + 1, line.indexOf("v:") + 1);
        return Checks.tenon()
                .check(CheckRequest.of(Checks.files(dialect.path, dialect.preamble() + line))
                        .withQueries(List.of(name)))
                .types()
                .get(0)
                .type();
    }

    @Property(seed = SEED)
    void earlierPairsAndCachesChangeNoAnswer(@ForAll("trios") Trio types) {
        List<TypePair> batch = List.of(
                new TypePair(types.c, types.b),
                new TypePair(types.b, types.a),
                new TypePair(types.a, types.b),
                new TypePair(types.a, types.b));
        List<PairResult> warm = Checks.tenon()
                .relate(AssignabilityRequest.of(types.dialect.language, types.dialect.preamble(), batch))
                .results();
        PairResult cold = UNCACHED.relate(types.dialect.request(types.a, types.b))
                .results()
                .get(0);
        assertThat(warm.subList(2, 4)).containsOnly(cold);
    }

    @Property(seed = SEED)
    void theOrderOfMembersMeansNothing(@ForAll("trios") Trio types) {
        assertThat(types.fits(types.c, types.a + " | " + types.b))
                .isEqualTo(types.fits(types.c, types.b + " | " + types.a));
        String forwards = "{ p: " + types.a + ", q: " + types.b + " }";
        String backwards = "{ q: " + types.b + ", p: " + types.a + " }";
        String other = "{ p: " + types.c + ", q: " + types.b + " }";
        assertThat(types.fits(forwards, backwards)).isTrue();
        assertThat(types.fits(forwards, other)).isEqualTo(types.fits(backwards, other));
    }

    /** A bundle is sorted by path, so the two modules change places by changing names. */
    @Property(seed = SEED, tries = 200)
    void theOrderOfFilesChangesNoVerdict(@ForAll("trios") Trio types) {
        assertThat(errorsAcross(types, "a", "z")).isEqualTo(errorsAcross(types, "z", "a"));
    }

    private static List<String> errorsAcross(Trio types, String first, String second) {
        Dialect dialect = types.dialect;
        String extension = dialect.path.substring(dialect.path.indexOf('.'));
        String main = "import type { A } from \"./%s\"\nimport type { B } from \"./%s\"\n".formatted(first, second)
                + dialect.variable.formatted("A | B") + "\n" + dialect.initialiser.formatted("B", "v");
        return Checks.places(Checks.check(
                        first + extension,
                        dialect.preamble() + "export type A = " + types.a,
                        second + extension,
                        dialect.preamble() + "export type B = " + types.b,
                        dialect.path,
                        main)
                .diagnostics());
    }

    /** Optional members, index signatures, methods and enums are unsound on purpose, so chains leave them out. */
    @Property(seed = SEED, tries = 600)
    void fittingIsTransitiveAmongTheSoundForms(@ForAll("chains") Trio types) {
        boolean linked = types.fits(types.a, types.b) && types.fits(types.b, types.c);
        Statistics.collect(linked);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 10));
        if (linked) assertThat(types.fits(types.a, types.c)).isTrue();
    }

    @Provide
    Arbitrary<Trio> chains() {
        return Arbitraries.of(Dialect.class)
                .flatMap(dialect ->
                        dialect.soundAndAlike().map(all -> new Trio(dialect, all.get(0), all.get(1), all.get(2))));
    }

    @Property(seed = SEED, tries = 800)
    void aRefusalHasReasonsAndItsWitnessFitsOnlyTheSource(@ForAll("trios") Trio types) {
        PairResult result = types.dialect.relate(types.a, types.b);
        if (result.verdict() == PairResult.Verdict.ASSIGNABLE) return;
        assertThat(result.reasons())
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .noneMatch(reason -> reason.message().isBlank());
        if (result.witness() == null) return;
        assertThat(initialise(types.dialect, types.a, result.witness()).diagnostics())
                .as(result.witness())
                .noneMatch(Diagnostic::isError);
        assertThat(initialise(types.dialect, types.b, result.witness()).ok())
                .as(result.witness())
                .isFalse();
    }

    private static CheckAnswer initialise(Dialect dialect, String type, String value) {
        return Checks.check(dialect.path, dialect.preamble() + dialect.initialiser.formatted(type, value));
    }
}
