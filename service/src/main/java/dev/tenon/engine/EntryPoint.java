package dev.tenon.engine;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Language;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The file that stands for a library's API: a module, or a package.json for all that its package exports.
 *
 * @param path of that file
 */
record EntryPoint(String path, Language language) {
    private static final String MANIFEST = "package.json";
    private static final JsonMapper JSON = new JsonMapper();
    private static final int LONGEST_NAME = 1024;
    private static final int LONGEST_MANIFEST = 1 << 20;
    private static final int MOST_NAMES = 32;
    private static final List<String> CONDITIONS = List.of(".", "types", "import", "default", "require", "node");
    private static final List<String> USUAL_NAMES = List.of("index", "src/index", "init", "src/init", "lib", "src/lib");
    private static final List<String> ENDINGS =
            List.of("", ".d.ts", ".ts", ".tsx", ".d.luax", ".luax", ".lnx", ".lua", ".rk", ".js", ".mjs", ".cjs");

    /** The module by whose name a Neovim plugin is required. */
    private static final Pattern PLUGIN_MODULE = Pattern.compile("lua/[^/]+?(/init)?\\.lua");

    /** @param field the request's field that names it */
    static EntryPoint named(String path, String field, Languages languages, @Nullable String language) {
        Language owner = language != null ? languages.named(language) : languageOf(path, languages.all());
        if (owner != null && (owner.isEntry(path) || !Languages.isData(path))) return new EntryPoint(path, owner);
        throw new InvalidRequest(
                "/" + field.replace('.', '/'),
                "'" + field + "' must be a package.json or end in one of " + languages.extensions() + " or .js"
                        + (language == null ? ", or 'language' be given" : ""));
    }

    private static @Nullable Language languageOf(String path, List<Language> candidates) {
        return candidates.stream()
                .filter(language -> language.isEntry(path))
                .findFirst()
                .orElse(null);
    }

    /**
     * The topmost package.json, in a language that has such packages; or else the only source; or else the one that
     * the package.json names, or one with a usual name.
     *
     * @param side the request's field: {@code before} or {@code after}
     */
    static EntryPoint find(
            Workspace files, List<String> paths, String side, Languages languages, @Nullable String language) {
        List<Language> candidates = language == null ? languages.all() : List.of(languages.named(language));
        Map<String, EntryPoint> sources = new LinkedHashMap<>();
        String manifest = null;
        for (String path : paths) {
            if (("/" + path).contains("/node_modules/") || path.startsWith("../")) continue;
            if (BundlePaths.nameOf(path).equals(MANIFEST)) {
                if (manifest == null || path.length() < manifest.length()) manifest = path;
                continue;
            }
            Language owner = languageOf(path, candidates);
            if (owner != null) sources.put(path, new EntryPoint(path, owner));
        }
        List<EntryPoint> typed = sources.values().stream()
                .filter(source -> languages.ofPath(source.path) != null)
                .toList();
        // A package.json beside another language's sources, with at most some scripts, is no package of this one's.
        Language packaged = manifest == null ? null : languageOf(manifest, candidates);
        if (manifest != null
                && packaged != null
                && (typed.isEmpty()
                        ? !sources.isEmpty()
                        : typed.stream().anyMatch(source -> source.language == packaged)))
            return new EntryPoint(manifest, packaged);
        if (typed.size() == 1) return typed.get(0);
        if (sources.size() == 1) return sources.values().iterator().next();
        if (sources.isEmpty() && language != null && paths.size() == 1 && !Languages.isData(paths.get(0)))
            return new EntryPoint(paths.get(0), candidates.get(0));
        List<String> names = new ArrayList<>();
        if (manifest != null) collectNamed(files.read(manifest), side, names);
        names.addAll(USUAL_NAMES);
        for (String name : names) {
            String stem = BundlePaths.resolve(
                    BundlePaths.folderOf(Objects.requireNonNullElse(manifest, "")), name.replaceFirst("\\.js$", ""));
            for (String ending : ENDINGS) {
                EntryPoint found = sources.get(stem + ending);
                if (found != null) return found;
            }
        }
        if (sources.isEmpty()) {
            String cause = paths.isEmpty() ? "it is empty" : "no path ends in one of " + languages.extensions();
            throw new InvalidRequest("/" + side + "/files", "'" + side + ".files' has nothing to check: " + cause);
        }
        List<EntryPoint> plugins = typed.stream()
                .filter(source -> PLUGIN_MODULE.matcher(source.path).matches())
                .toList();
        if (plugins.size() == 1) return plugins.get(0);
        throw new InvalidRequest(
                "/entry",
                "'entry' is needed: '" + side + "' has " + sources.size()
                        + " source files, and no package.json names one of them");
    }

    private static void collectNamed(@Nullable SourceFile manifest, String side, List<String> names) {
        if (manifest == null || manifest.text().length() > LONGEST_MANIFEST) return;
        try {
            JsonNode fields = JSON.readTree(manifest.text());
            for (String field : List.of("exports", "types", "typings", "main"))
                collectTargets(fields.path(field), names);
        } catch (JsonProcessingException malformed) {
            throw new InvalidRequest(
                    "/entry",
                    "'entry' is needed: " + Wording.quote(manifest.path()) + " of '" + side + "' is not valid JSON");
        }
    }

    private static void collectTargets(JsonNode target, List<String> names) {
        if (names.size() == MOST_NAMES) return;
        if (target.isTextual() && target.asText().length() <= LONGEST_NAME) names.add(target.asText());
        else if (target.isArray() && !target.isEmpty()) collectTargets(target.get(0), names);
        else if (target.isObject()) CONDITIONS.forEach(condition -> collectTargets(target.path(condition), names));
    }
}
