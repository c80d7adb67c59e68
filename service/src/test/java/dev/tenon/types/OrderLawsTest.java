package dev.tenon.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.AssignabilityRequest.TypePair;
import dev.tenon.language.PairResult;
import dev.tenon.testing.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** A verdict depends on its two types alone, also where they are recursive or keep growing. */
@PropertyDefaults(tries = 300, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class OrderLawsTest {
    private static final String SEED = "20261225";

    @Property(seed = SEED)
    void aPairAloneGetsTheVerdictThatItGetsInAnyBatch(@ForAll long seed) {
        Generics generics = Generics.of(seed);
        List<PairResult> together = relate(generics.source(), generics.pairs());
        for (int i = 0; i < together.size(); i++) {
            TypePair pair = generics.pairs().get(i);
            assertThat(together.get(i).verdict())
                    .as("%s after %s over%n%s", pair, generics.pairs().subList(0, i), generics.source())
                    .isEqualTo(relate(generics.source(), List.of(pair)).get(0).verdict());
        }
    }

    @Property(seed = SEED)
    void renamedAndReorderedDeclarationsKeepTheirVerdicts(@ForAll long seed) {
        Generics generics = Generics.of(seed);
        assertThat(refused(generics.disguised(seed), true))
                .as("%s over%n%s", generics.pairs(), generics.source())
                .isEqualTo(refused(generics, false));
    }

    /** The pairs that a program refuses, if it has an assignment for each. */
    private static Set<String> refused(Generics generics, boolean backwards) {
        List<String> lines = new ArrayList<>();
        for (TypePair pair : generics.pairs()) {
            int i = lines.size();
            lines.add(backwards ? 0 : i, "const f%d = (s: %s): %s => s;".formatted(i, pair.source(), pair.target()));
        }
        return Checks.check("main.ts", String.join("\n", lines) + "\n" + generics.source()).diagnostics().stream()
                .map(error -> lines.get(error.span().startPosition().line() - 1).split(" ", -1)[1])
                .collect(Collectors.toSet());
    }

    private static List<PairResult> relate(String declarations, List<TypePair> pairs) {
        return Checks.tenon()
                .relate(AssignabilityRequest.of("typescript", declarations, pairs))
                .results();
    }
}
