package dev.tenon.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.tenon.testing.Api;
import dev.tenon.testing.Jar;
import dev.tenon.testing.Snapshots;
import dev.tenon.testing.Tools;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands that the README and the docs show with their output, and the example clients, against the jar. */
class DocsIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern SHOWN = Pattern.compile(
            "```sh\n((?:(?!```).)*)```\n\n```(text|json)\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);

    private static Jar jar;

    @TempDir
    static Path scratch;

    @BeforeAll
    static void start() throws IOException {
        jar = Jar.start();
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/api.md", "docs/bots.md", "docs/cli.md", "docs/java.md"})
    void eachCommandPrintsWhatThePageShows(String page) throws IOException, InterruptedException {
        Tools.assume(Tools.onPath("curl").isPresent(), "curl");
        String text = Files.readString(ROOT.resolve(page));
        assertThat(text).containsPattern(SHOWN);
        StringBuilder actual = new StringBuilder();
        Matcher shown = SHOWN.matcher(text);
        while (shown.find()) {
            String output = Tools.run(
                            ROOT,
                            Map.of("XDG_CACHE_HOME", scratch.toString()),
                            "bash",
                            "-c",
                            shown.group(1).replace("localhost:8080", jar.url()))
                    .output();
            if (shown.group(2).equals("json"))
                output = withoutStats(output).equals(withoutStats(shown.group(3)))
                        ? shown.group(3)
                        : withoutStats(output).toPrettyString() + "\n";
            shown.appendReplacement(
                    actual, Matcher.quoteReplacement(text.substring(shown.start(), shown.start(3)) + output + "```"));
        }
        Snapshots.assertFile("../" + page, shown.appendTail(actual).toString());
    }

    private static JsonNode withoutStats(String json) throws IOException {
        return ((ObjectNode) Api.JSON.readTree(json)).without("stats");
    }

    @ParameterizedTest
    @CsvSource({"bash, check.sh", "node, check.js", "python3, check.py"})
    void eachClientReportsAFile(String interpreter, String client) throws IOException, InterruptedException {
        Files.writeString(
                scratch.resolve("a \"b\".luax"), "local s = \"é\"\nconst n: number = s\n", StandardCharsets.UTF_16);
        Files.writeString(scratch.resolve("good.luax"), "const n: number = 1\n");
        Files.writeString(scratch.resolve("notes.txt"), "");
        List<Tools.Ran> runs = new ArrayList<>();
        for (String file : List.of("good.luax", "a \"b\".luax", "notes.txt"))
            runs.add(Tools.run(
                    scratch,
                    Map.of("TENON_SERVER", jar.url()),
                    interpreter,
                    ROOT.resolve("examples/clients/" + client).toString(),
                    file));
        assertThat(runs).map(Tools.Ran::exitCode).containsExactly(0, 1, 2);
        assertThat(runs.get(1).output()).contains("a \"b\".luax:2:19", "error[not-assignable]");
        assertThat(runs.get(2).output()).contains("nothing to check");
    }

    @Test
    void theExamplesOfTheApiReferenceAreAnswered() throws IOException {
        JsonNode paths =
                new YAMLMapper().readTree(jar.get("/openapi.yaml").text()).get("paths");
        for (String route : List.of("/v1/check", "/v1/assignability", "/v1/compatibility")) {
            assertThat(paths.get(route).findValue("examples"))
                    .isNotEmpty()
                    .allSatisfy(example -> assertThat(
                                    jar.post(route, example.get("value")).header("Tenon-Complete"))
                            .as(example.toString())
                            .isEqualTo("true"));
        }
        assertThat(jar.get("/v1/diagnostics").json().get("codes")).hasSizeGreaterThan(40);
        assertThat(jar.get("/v1/diagnostics/not-assignable").at("/examples/0/files/0/content"))
                .contains("[not-assignable]");
        assertThat(jar.get("/v1/info").at("/version")).matches("\\d+\\.\\d+\\.\\d+");
    }

    @Test
    void theJarHoldsItsNotices() throws IOException {
        try (ZipFile zip = new ZipFile(Jar.PATH.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains("META-INF/LICENSE", "META-INF/THIRD-PARTY.md", "dev/tenon/typescript/lib/LICENSE.txt")
                    .anyMatch(name -> name.matches("META-INF/third-party/jackson-core.*/NOTICE"));
        }
    }
}
