package dev.tenon.npm;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.LoaderOptions;

/** The JSON and YAML of package managers, as trees. YAML's aliases are not expanded, and its tags make no objects. */
final class Documents {
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private Documents() {}

    /** A missing node for text that is malformed. */
    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException malformed) {
            return MissingNode.getInstance();
        }
    }

    /** The last document of the text, since pnpm may put one about itself first. A missing node for malformed text. */
    static JsonNode yaml(String text) {
        JsonNode last = MissingNode.getInstance();
        try (MappingIterator<JsonNode> documents =
                Yaml.MAPPER.readerFor(JsonNode.class).readValues(text)) {
            while (documents.hasNextValue()) last = documents.nextValue();
            return last == null ? MissingNode.getInstance() : last;
        } catch (IOException | RuntimeException malformed) {
            // The library lets some of SnakeYAML's own exceptions through.
            return MissingNode.getInstance();
        }
    }

    /** An object's fields that hold text or a number, by name. */
    static Map<String, String> strings(JsonNode object) {
        Map<String, String> strings = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (field.getValue().isTextual() || field.getValue().isNumber())
                strings.put(field.getKey(), field.getValue().asText());
        }
        return strings;
    }

    /** Loaded only for a project that has YAML. */
    private static final class Yaml {
        static final ObjectMapper MAPPER = mapper();

        private static ObjectMapper mapper() {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            return new ObjectMapper(YAMLFactory.builder().loaderOptions(options).build());
        }
    }
}
