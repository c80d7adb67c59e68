package dev.tenon.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenon.language.CompareRules;
import dev.tenon.language.InvalidRequest;
import dev.tenon.testing.Checks;
import dev.tenon.testing.Puppet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The request side of a comparison: its entry, its bump, and what it may claim. */
class ComparisonTest {
    private static final Tenon TENON = Tenon.start(new Puppet().alone(), Checks.LIMITS, Capacity.ofThisMachine());

    @AfterAll
    static void stop() {
        TENON.close();
    }

    @ParameterizedTest
    @CsvSource({
        "a;b, a;b, true, true, PATCH",
        "a, a;b, true, true, MINOR",
        "a;b, a, false, true, MAJOR",
        "a;bad, a;bad, false, false, MAJOR",
        "a, a;odd, false, false, MAJOR"
    })
    void theBumpFollowsTheChangesAndNothingUncheckedIsCompatible(
            String before, String after, boolean compatible, boolean complete, CompatibilityAnswer.Bump bump) {
        CompatibilityAnswer answer = TENON.compare(CompatibilityRequest.of(
                Checks.files("a.pup", before.replace(';', '\n')), Checks.files("b.pup", after.replace(';', '\n'))));
        assertThat(List.of(answer.compatible(), answer.complete(), answer.bump()))
                .containsExactly(compatible, complete, bump);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"types": "./dist/a.d.ts", "main": "dist/b.js"}                                         | dist/a.d.ts
            {"typings": "dist/a"}                                                                   | dist/a.d.ts
            {"main": "dist/b.js"}                                                                   | dist/b.d.ts
            {"types": "dist/a.d.ts", "exports": {".": {"import": {"types": "./dist/b.d.ts"}}}}      | dist/b.d.ts
            {"exports": {"./other": "./dist/b.js", ".": "./dist/a.js"}}                             | dist/a.d.ts
            {"exports": "./dist/b.js"}                                                              | dist/b.d.ts
            {"name": "plain"}                                                                       | index.d.ts
            """)
    void aPackageNamesItsEntry(String manifest, String entry) {
        List<InputFile> before = Checks.files(
                "package/package.json",
                manifest,
                "package/dist/a.d.ts",
                "x",
                "package/dist/b.d.ts",
                "x",
                "package/index.d.ts",
                "x");
        CompatibilityAnswer answer = TENON.compare(
                CompatibilityRequest.of(before, Checks.files("a.pup", "", "node_modules/dep/index.d.ts", "")));
        assertThat(answer.changes().get(0).span().file().path()).isEqualTo("package/" + entry);
    }

    @Test
    void anEntryIsAskedForWhereNoneIsPlain() {
        List<InputFile> files = Checks.files("a.pup", "", "b.pup", "");
        assertThatThrownBy(() -> TENON.compare(CompatibilityRequest.of(files, files)))
                .isInstanceOf(InvalidRequest.class)
                .hasMessage("'entry' is needed: 'before' has 2 source files, and no package.json names one of them");
    }

    @Test
    void anIgnoredExportBreaksNothing() {
        CompatibilityRequest.Version before =
                new CompatibilityRequest.Version(Checks.files("a.pup", "old\nkept", "b.pup", ""), null);
        CompatibilityRequest.Version after =
                new CompatibilityRequest.Version(Checks.files("a.pup", "", "moved.pup", "kept"), "moved.pup");
        CompareRules rules = CompatibilityRequest.rules(Set.of("old"), Set.of("@beta"), Set.of());
        assertThat(TENON.compare(new CompatibilityRequest(before, after, "./a.pup", null, Map.of(), rules))
                        .changes())
                .isEmpty();
        assertThat(rules.skipTags()).containsExactly("beta");
    }
}
