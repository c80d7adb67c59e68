package dev.tenon.engine;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.language.InvalidRequest;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the module whose exports are a library's API. */
final class EntryPoint {
    private static final JsonMapper JSON = new JsonMapper();
    private static final List<String> CONDITIONS = List.of(".", "types", "import", "default", "require", "node");
    private static final List<String> USUAL_NAMES = List.of("index", "src/index", "init", "src/init", "lib", "src/lib");
    private static final Pattern SCRIPT_EXTENSION = Pattern.compile("\\.([cm]?)js$");

    /** The module by whose name a Neovim plugin is required. */
    private static final Pattern PLUGIN_MODULE = Pattern.compile("lua/[^/]+?(/init)?\\.lua");

    private final Bundle bundle;
    private final List<SourceFile> sources;
    private final String side;

    /** The side is the request's field: {@code before} or {@code after}. */
    EntryPoint(Bundle bundle, List<SourceFile> sources, String side) {
        this.bundle = bundle;
        this.sources = sources;
        this.side = side;
    }

    SourceFile find() {
        List<SourceFile> own =
                sources.stream().filter(file -> !isDependency(file)).toList();
        if (own.size() == 1) return own.get(0);
        SourceFile manifest = bundle.files().stream()
                .filter(file -> ("/" + file.path()).endsWith("/package.json") && !isDependency(file))
                .min(Comparator.comparingInt(file -> file.path().length()))
                .orElse(null);
        String root = manifest == null ? "" : BundlePaths.folderOf(manifest.path());
        List<String> candidates = new ArrayList<>();
        if (manifest != null) collectNamed(manifest, candidates);
        candidates.addAll(USUAL_NAMES);
        for (String candidate : candidates) {
            SourceFile found = sourceFor(BundlePaths.resolve(root, candidate));
            if (found != null) return found;
        }
        List<SourceFile> plugins = own.stream()
                .filter(file -> PLUGIN_MODULE.matcher(file.path()).matches())
                .toList();
        if (plugins.size() == 1) return plugins.get(0);
        throw new InvalidRequest(
                "/entry",
                "'entry' is needed: '" + side + "' has " + own.size()
                        + " source files, and no package.json names one of them");
    }

    private static boolean isDependency(SourceFile file) {
        return ("/" + file.path()).contains("/node_modules/");
    }

    private void collectNamed(SourceFile manifest, List<String> candidates) {
        try {
            JsonNode fields = JSON.readTree(manifest.text());
            for (String field : List.of("exports", "types", "typings", "main"))
                collectTargets(fields.path(field), candidates);
        } catch (JsonProcessingException malformed) {
            throw new InvalidRequest(
                    "/entry",
                    "'entry' is needed: " + Wording.quote(manifest.path()) + " of '" + side + "' is not valid JSON");
        }
    }

    private static void collectTargets(JsonNode target, List<String> candidates) {
        if (target.isTextual()) candidates.add(target.asText());
        else if (target.isArray() && !target.isEmpty()) collectTargets(target.get(0), candidates);
        else if (target.isObject()) CONDITIONS.forEach(condition -> collectTargets(target.path(condition), candidates));
    }

    /** The source that a path stands for: itself, the declarations of a script, or a module without its extension. */
    private @Nullable SourceFile sourceFor(String path) {
        List<String> paths = new ArrayList<>(List.of(path));
        for (String replacement : List.of(".d.$1ts", ".$1ts"))
            paths.add(SCRIPT_EXTENSION.matcher(path).replaceFirst(replacement));
        for (String ending :
                List.of(".d.ts", ".ts", "/index.d.ts", "/index.ts", ".d.luax", ".luax", ".lnx", ".lua", ".rk"))
            paths.add(path + ending);
        for (String candidate : paths) {
            SourceFile file = bundle.file(candidate);
            if (file != null && sources.contains(file)) return file;
        }
        return null;
    }
}
