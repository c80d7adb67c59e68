package dev.tenon.npm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a {@code package.json} says about packages. Each map holds specifiers, by name.
 *
 * @param dependencies the optional ones too
 * @param peers those that are not optional
 * @param workspaces patterns of folders
 * @param overrides those that hold for a name everywhere
 */
record Manifest(
        String name,
        String version,
        Map<String, String> dependencies,
        Set<String> optional,
        Map<String, String> development,
        Map<String, String> peers,
        List<String> workspaces,
        Map<String, String> overrides,
        boolean isMalformed) {
    static final String FILE = "package.json";

    /** A malformed one declares nothing. */
    static Manifest parse(String text) {
        JsonNode json = Documents.json(text);
        Map<String, String> dependencies = Documents.strings(json.path("dependencies"));
        dependencies.putAll(Documents.strings(json.path("optionalDependencies")));
        Map<String, String> peers = Documents.strings(json.path("peerDependencies"));
        peers.keySet()
                .removeIf(name -> json.path("peerDependenciesMeta")
                        .path(name)
                        .path("optional")
                        .asBoolean());
        JsonNode workspaces = json.path("workspaces");
        Map<String, String> overrides = new TreeMap<>();
        for (JsonNode source :
                List.of(json.path("resolutions"), json.path("pnpm").path("overrides"), json.path("overrides")))
            Documents.strings(source).forEach((name, specifier) -> {
                // "$name" says what the root depends on, which is preferred anyway.
                if (!specifier.startsWith("$")) overrides.put(name.replaceFirst("^\\*\\*/", ""), specifier);
            });
        return new Manifest(
                json.path("name").asText(),
                json.path("version").asText(),
                dependencies,
                Documents.strings(json.path("optionalDependencies")).keySet(),
                Documents.strings(json.path("devDependencies")),
                peers,
                texts(workspaces.isArray() ? workspaces : workspaces.path("packages")),
                overrides,
                !text.isBlank() && !json.isObject());
    }

    static List<String> texts(JsonNode list) {
        List<String> texts = new ArrayList<>();
        list.forEach(item -> texts.add(item.asText()));
        return texts;
    }

    /** What installing it as a project brings. */
    Map<String, String> declared(boolean withPeers) {
        Map<String, String> all = new TreeMap<>(withPeers ? peers : Map.of());
        all.putAll(dependencies);
        all.putAll(development);
        return all;
    }
}
