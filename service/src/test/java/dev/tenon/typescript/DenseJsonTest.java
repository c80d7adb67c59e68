package dev.tenon.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.Capacity;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Tenon;
import dev.tenon.testing.Checks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON that takes many times its text is charged before it is read. */
class DenseJsonTest {
    @ParameterizedTest
    @ValueSource(strings = {"tsconfig.json", "node_modules/kit/package.json"})
    void aDenseConfigurationEndsWithTheMemoryLimit(String path) {
        String dense = "{\"x\": [" + "{},".repeat(300_000) + "{}]}";
        try (Tenon tenon = Tenon.start(Languages.installed(), Checks.LIMITS, new Capacity(1, 1, 16 << 20, 0))) {
            assertThat(tenon.check(CheckRequest.of(Checks.files("a.ts", "import 'kit'", path, dense)))
                            .diagnostics())
                    .anyMatch(found -> found.message().contains("memory limit of 16 MiB"));
        }
    }
}
