package dev.tenon.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.CheckAnswer;
import dev.tenon.testing.Checks;
import dev.tenon.testing.Tools;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.OptionTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionTableTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    @Test
    void everyOptionThatTscListsHasItsEffect() throws Exception {
        Path tsc = ROOT.resolve("node_modules/typescript/bin/tsc");
        Tools.assume(Files.exists(tsc) && Tools.onPath("node").isPresent(), "node, and tsc from 'npm ci'");
        Process help = new ProcessBuilder("node", tsc.toString(), "--all").start();
        String text = new String(help.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String ofCompiler = text.substring(text.indexOf("### Modules"), text.indexOf("WATCH OPTIONS"));
        List<String> listed = Pattern.compile("(?m)^\\s*--(\\w+)")
                .matcher(ofCompiler)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(listed).hasSizeGreaterThan(100);
        assertThat(OptionTable.all().keySet()).containsAll(listed);
    }

    @Test
    void everyFlagIsReadByARule() throws IOException {
        StringBuilder rules = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev/tenon/typescript"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) rules.append(Files.readString(file));
        }
        for (Flag flag : Flag.values())
            assertThat(rules.indexOf("(Flag." + flag.name() + ")"))
                    .as(flag.option())
                    .isNotNegative();
    }

    @Test
    void anOptionThatIsNotFollowedIsNeverOnInSilence() {
        OptionTable.all().forEach((name, effect) -> {
            if (effect == OptionTable.Effect.FOLLOWED) return;
            CheckAnswer answer = Checks.check(
                    "tsconfig.json",
                    "{\"compilerOptions\": {\"lib\": [\"es2023\"], \"" + name + "\": true}}",
                    "main.ts",
                    "export {};");
            assertThat(answer.ok()).as(name).isEqualTo(effect == OptionTable.Effect.OUTPUT_ONLY);
        });
    }

    @Test
    void theManualListsTheOptionsThatAreNotFollowed() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/typescript.md"));
        OptionTable.all().forEach((name, effect) -> {
            if (effect == OptionTable.Effect.UNSUPPORTED) assertThat(manual).contains("`" + name + "`");
        });
    }
}
