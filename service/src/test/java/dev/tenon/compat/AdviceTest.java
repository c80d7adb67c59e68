package dev.tenon.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Severity;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.language.Cause;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tables of advice. A case is a rule after {@code #} and a diff, as in {@link RulesTest}, in which {@code @} starts
 * another file. After {@code >} come the advice and then each cause; after {@code |}, the lines of the first proof. Every
 * likely cause must have a proof, and each proof is checked again as an ordinary request.
 */
class AdviceTest {
    @TestFactory
    Stream<DynamicTest> typeScript() throws IOException {
        return cases("typescript", "index.d.ts");
    }

    @TestFactory
    Stream<DynamicTest> packages() throws IOException {
        return cases("packages", "package.json");
    }

    @TestFactory
    Stream<DynamicTest> luaNext() throws IOException {
        return cases("luanext", "index.d.luax");
    }

    @TestFactory
    Stream<DynamicTest> annotatedLua() throws IOException {
        return cases("lua", "lua/oven/init.lua");
    }

    @TestFactory
    Stream<DynamicTest> rask() throws IOException {
        return cases("rask", "geo/lib.rk");
    }

    private static Stream<DynamicTest> cases(String name, String path) throws IOException {
        try (InputStream table = AdviceTest.class.getResourceAsStream("/compat/advice/" + name + ".txt")) {
            return Stream.of(new String(table.readAllBytes(), UTF_8).split("\\R\\R"))
                    .map(text -> DynamicTest.dynamicTest(lines(text, '#').get(0), () -> run(text, path)));
        }
    }

    private static void run(String text, String path) {
        List<InputFile> before = files(text, path, '-');
        List<InputFile> after = files(text, path, '+');
        CompatibilityAnswer answer = Checks.tenon().compare(CompatibilityRequest.of(before, after));
        List<String> said = new ArrayList<>(List.of(answer.advice().name().toLowerCase(Locale.ROOT)));
        for (Cause cause : answer.causes())
            said.add(cause.likelihood().name().toLowerCase(Locale.ROOT) + ": " + cause.message());
        assertThat(String.join("\n", said))
                .as("%s %s", answer.before().diagnostics(), answer.after().diagnostics())
                .isEqualTo(String.join("\n", lines(text, '>')));
        for (Cause cause : answer.causes()) {
            if (cause.likelihood() == Cause.Likelihood.LIKELY)
                assertThat(cause.proof()).as(cause.message()).isNotNull();
            if (cause.proof() == null) continue;
            assertThat(errors(cause.proof(), before)).as(cause.proof().text()).isEmpty();
            assertThat(errors(cause.proof(), after)).as(cause.proof().text()).isNotEmpty();
        }
        if (!lines(text, '|').isEmpty())
            assertThat(answer.causes()
                            .get(0)
                            .proof()
                            .text()
                            .replace("\n\n", "\n")
                            .strip())
                    .isEqualTo(String.join("\n", lines(text, '|')));
    }

    /** A package is installed beside its consumer. */
    private static List<String> errors(SourceFile proof, List<InputFile> library) {
        boolean installed = proof.text().contains("\"kettle");
        List<InputFile> files = new ArrayList<>(List.of(InputFile.of(proof.path(), proof.text())));
        for (InputFile file : library)
            files.add(InputFile.of((installed ? "node_modules/kettle/" : "") + file.path(), file.content()));
        String module = proof.path().endsWith(".cts") ? "node16" : "preserve";
        if (installed)
            files.add(InputFile.of(
                    "tsconfig.json",
                    "{\"compilerOptions\": {\"module\": \"%s\", \"allowJs\": true, \"maxNodeModuleJsDepth\": 1}, \"files\": [\"%s\"]}"
                            .formatted(module, proof.path())));
        return Checks.tenon().check(CheckRequest.of(files)).diagnostics().stream()
                .filter(found -> found.severity() != Severity.INFO
                        && found.span().file().path().equals(proof.path()))
                .map(Diagnostic::message)
                .toList();
    }

    private static List<InputFile> files(String text, String first, char side) {
        Map<String, String> contents = new LinkedHashMap<>();
        String path = first;
        for (String line : text.lines().toList()) {
            if (line.charAt(0) == '@') path = line.substring(2);
            else if (line.charAt(0) == side || line.charAt(0) == '=')
                contents.merge(path, line.substring(1).replaceFirst("^ ", "") + "\n", String::concat);
        }
        return contents.entrySet().stream()
                .map(file -> InputFile.of(file.getKey(), file.getValue()))
                .toList();
    }

    private static List<String> lines(String text, char mark) {
        return text.lines()
                .filter(line -> line.charAt(0) == mark)
                .map(line -> line.substring(2))
                .toList();
    }
}
