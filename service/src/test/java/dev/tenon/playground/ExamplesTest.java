package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each example in the playground's menu shows what playground/outcomes.properties says. */
class ExamplesTest {
    private static final Service SERVICE = Service.start();

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @TestFactory
    Stream<DynamicTest> eachExampleHasItsOutcome() throws IOException {
        Properties outcomes = outcomes();
        return examples()
                .map(example -> DynamicTest.dynamicTest(
                        idOf(example),
                        () -> assertThat(outcomeOf(example))
                                .as(idOf(example))
                                .isEqualTo(outcomes.getProperty(idOf(example)))));
    }

    @Test
    void eachOutcomeHasOneExample() throws IOException {
        assertThat(examples().map(ExamplesTest::idOf))
                .containsExactlyInAnyOrderElementsOf(outcomes().stringPropertyNames());
    }

    @Test
    void eachLanguageHasAnExampleForEachView() {
        for (JsonNode language : SERVICE.get("/v1/info").json().get("languages"))
            assertThat(examples().filter(example -> example.get("language").equals(language.get("name"))))
                    .map(example -> example.get("view").asText())
                    .containsOnly("check", "types", "versions");
    }

    private static Properties outcomes() throws IOException {
        try (InputStream bytes = ExamplesTest.class.getResourceAsStream("/playground/outcomes.properties")) {
            Properties outcomes = new Properties();
            outcomes.load(bytes);
            return outcomes;
        }
    }

    private static Stream<JsonNode> examples() {
        return SERVICE.get("/examples/index.json")
                .json()
                .valueStream()
                .filter(example -> !example.has("needsRegistry"));
    }

    private static String idOf(JsonNode example) {
        return example.get("language").asText() + "/" + example.get("name").asText();
    }

    private static String outcomeOf(JsonNode example) {
        ObjectNode request = example.<ObjectNode>deepCopy().retain("options", "typeParameters");
        request.put("language", example.get("language").asText().replace("tsx", "typescript"));
        List<String> parts = new ArrayList<>();
        JsonNode answer;
        switch (example.get("view").asText()) {
            case "types" -> {
                request.putArray("pairs").add(example.<ObjectNode>deepCopy().retain("source", "target"));
                if (example.has("declarations"))
                    request.put(
                            "declarations",
                            read(idOf(example) + "/"
                                    + example.get("declarations").asText()));
                answer = SERVICE.post("/v1/assignability", request).json();
                parts.add(answer.at("/results/0/verdict").asText());
            }
            case "versions" -> {
                request.putObject("before").putPOJO("files", files(example, "before/"));
                request.putObject("after").putPOJO("files", files(example, "after/"));
                answer = SERVICE.post("/v1/compatibility", request).json();
                parts.add(answer.get("bump").asText());
                answer.get("changes")
                        .valueStream()
                        .filter(change -> change.get("breaking").asBoolean())
                        .map(change -> change.get("export").asText())
                        .distinct()
                        .sorted()
                        .forEach(parts::add);
            }
            default ->
                answer = SERVICE.post("/v1/check", request.putPOJO("files", files(example, "")))
                        .json();
        }
        for (JsonNode diagnostic : answer.get("diagnostics"))
            parts.add(diagnostic.get("code").asText() + "@" + diagnostic.at("/range/start/line"));
        return String.join(" ", parts);
    }

    private static List<Map<String, String>> files(JsonNode example, String folder) {
        return example.get("files")
                .valueStream()
                .map(JsonNode::asText)
                .map(path -> Map.of("path", path, "content", read(idOf(example) + "/" + folder + path)))
                .toList();
    }

    private static String read(String path) {
        Reply reply = SERVICE.get("/examples/" + path);
        assertThat(reply.status()).as(path).isEqualTo(200);
        return reply.text();
    }
}
