package dev.tenon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InliningTest {
    @Test
    void theJvmTakesTheDirective() {
        assertThat(Inlining.limitUnlessConfigured()).isTrue();
    }

    @Test
    void eachPackageThatItNamesExists() throws IOException {
        assertThat(Api.JSON
                        .readTree(Inlining.class.getResource("inlining.json"))
                        .at("/0/c2/inline"))
                .map(pattern -> pattern.asText().replaceAll("^-|/\\*\\.\\*$", ""))
                .filteredOn(name -> name.startsWith("dev/"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name)).isDirectory());
    }
}
