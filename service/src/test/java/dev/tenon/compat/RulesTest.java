package dev.tenon.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.language.Change;
import dev.tenon.testing.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tables of changes. A case is a rule after {@code #}, and a diff whose lines start with {@code -}, {@code +}
 * or, for both versions, {@code =}. After {@code >} come the broken exports with whom they break, or else the bump.
 */
class RulesTest {
    @TestFactory
    Stream<DynamicTest> typeScript() throws IOException {
        return cases("typescript", "index.ts");
    }

    @TestFactory
    Stream<DynamicTest> luaNext() throws IOException {
        return cases("luanext", "main.luax");
    }

    private static Stream<DynamicTest> cases(String language, String path) throws IOException {
        try (InputStream table = RulesTest.class.getResourceAsStream("/compat/" + language + ".txt")) {
            return Stream.of(new String(table.readAllBytes(), UTF_8).split("\\R\\R"))
                    .map(text -> DynamicTest.dynamicTest(lines(text, "#"), () -> {
                        CompatibilityAnswer answer = compare(text.contains("export = ") ? "index.d.ts" : path, text);
                        assertThat(answer.before().diagnostics()).isEmpty();
                        assertThat(answer.after().diagnostics()).isEmpty();
                        assertThat(summary(answer))
                                .as(
                                        "%s",
                                        answer.changes().stream()
                                                .map(Change::message)
                                                .toList())
                                .isEqualTo(lines(text, ">"));
                    }));
        }
    }

    private static CompatibilityAnswer compare(String path, String diff) {
        return Checks.tenon()
                .compare(new CompatibilityRequest(
                        new CompatibilityRequest.Version(Checks.files(path, lines(diff, "-=")), null),
                        new CompatibilityRequest.Version(Checks.files(path, lines(diff, "+=")), null),
                        null,
                        null,
                        Map.of(),
                        CompatibilityRequest.rules(Set.of(), Set.of("internal", "alpha", "beta"), Set.of())));
    }

    private static String lines(String text, String marks) {
        return text.lines()
                .filter(line -> marks.indexOf(line.charAt(0)) >= 0)
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n"));
    }

    private static String summary(CompatibilityAnswer answer) {
        if (answer.compatible()) return answer.bump().name().toLowerCase(Locale.ROOT);
        Map<String, Set<Change.Audience>> broken = new TreeMap<>();
        for (Change change : answer.changes()) {
            if (change.breaking())
                broken.computeIfAbsent(change.export(), export -> new TreeSet<>())
                        .addAll(change.breaks());
        }
        return broken.entrySet().stream()
                .map(each -> each.getKey() + ":"
                        + each.getValue().stream()
                                .map(whom -> whom.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" "));
    }
}
