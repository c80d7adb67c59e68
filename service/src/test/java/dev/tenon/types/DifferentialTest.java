package dev.tenon.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Service;
import dev.tenon.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A short, seeded run of {@code loadtests/differential}. */
class DifferentialTest {
    @Test
    void randomPairsGetTheVerdictsOfTsc() throws IOException, InterruptedException {
        Tools.assume(Files.isDirectory(Path.of("../node_modules/typescript")), "tsc, which 'npm ci' installs");
        try (Service service = Service.start()) {
            Tools.Ran ran = Tools.run(
                    Path.of("../loadtests/differential"),
                    Map.of(),
                    "node",
                    "run.js",
                    "--url=" + service.url(),
                    "--seed=1",
                    "--pairs=1500",
                    "--shrink=3");
            assertThat(ran.output()).contains("\n0 disagreements in 1500 pairs");
        }
    }
}
