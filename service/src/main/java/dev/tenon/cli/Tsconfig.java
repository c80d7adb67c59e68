package dev.tenon.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The parts of a {@code tsconfig.json}, or of a file that it extends, that lead to other files. */
record Tsconfig(Path file, JsonNode fields) {
    private static final String ROOT_VARIABLE = "${configDir}";

    List<String> bases() {
        JsonNode bases = fields.path("extends");
        return bases.isTextual() ? List.of(bases.asText()) : texts(bases);
    }

    /** The packages whose declarations are global. */
    List<String> types() {
        return texts(option("types"));
    }

    Optional<Path> baseUrl(Path root) {
        return Optional.ofNullable(option("baseUrl").textValue())
                .flatMap(path -> Disk.resolve(startOf(path, root), relative(path)));
    }

    /** What {@code paths} turns a specifier into. */
    List<String> aliases(String specifier) {
        List<String> targets = new ArrayList<>();
        PackageManifest.match(option("paths"), specifier, targets);
        return targets;
    }

    /** The folder at which a path in its options starts. */
    Path startOf(String path, Path root) {
        return path.startsWith(ROOT_VARIABLE) ? root : Objects.requireNonNull(file.getParent());
    }

    /** The path from that folder. */
    static String relative(String path) {
        return path.startsWith(ROOT_VARIABLE) ? path.substring(ROOT_VARIABLE.length()) : path;
    }

    private JsonNode option(String name) {
        return fields.path("compilerOptions").path(name);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }
}
