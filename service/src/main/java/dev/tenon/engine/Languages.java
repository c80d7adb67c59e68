package dev.tenon.engine;

import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Language;
import dev.tenon.language.Selection;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The languages on offer, by name and by extension. */
public final class Languages {
    private final List<Language> all;

    public Languages(List<Language> languages) {
        this.all =
                languages.stream().sorted(Comparator.comparing(Language::name)).toList();
    }

    /** Those on the class path. */
    public static Languages installed() {
        return new Languages(ServiceLoader.load(Language.class, Languages.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    public List<Language> all() {
        return all;
    }

    /** By its name or an alias, in any letter case. */
    public Language named(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        for (Language language : all) {
            if (language.name().equals(lower) || language.aliases().contains(lower)) return language;
        }
        List<String> names = all.stream().map(Language::name).toList();
        throw new InvalidRequest(
                "/language",
                "'language' must be one of " + String.join(", ", names) + ", not " + Wording.quote(name)
                        + Wording.hint(lower, names));
    }

    /** The language that checks files with this path's extension. */
    public @Nullable Language ofPath(String path) {
        for (Language language : all) {
            for (String extension : language.extensions()) {
                if (BundlePaths.hasExtension(path, extension)) return language;
            }
        }
        return null;
    }

    /** Whether the file at a path configures a language. */
    public boolean isConfiguration(String path) {
        return all.stream().anyMatch(language -> language.isConfiguration(BundlePaths.nameOf(path)));
    }

    /** The files to check, by language. */
    Map<Language, List<SourceFile>> sort(Bundle bundle, Selection selection, Map<String, Object> options) {
        Map<Language, List<SourceFile>> sorted = new LinkedHashMap<>();
        sortPaths(bundle.paths(), selection, options)
                .forEach((language, paths) -> sorted.put(
                        language,
                        paths.stream()
                                .map(path -> Objects.requireNonNull(bundle.file(path)))
                                .toList()));
        return sorted;
    }

    /** A named language takes the files with its extensions or, if there is none, all that are not plainly data. */
    public Map<Language, List<String>> sortPaths(List<String> paths, Selection selection, Map<String, Object> options) {
        String named = selection.language();
        Language only = named == null ? null : named(named);
        Map<String, Language> byExtension = new LinkedHashMap<>();
        for (Language language : only == null ? all : List.of(only)) {
            for (String extension : language.extensions()) byExtension.put(extension, language);
            for (String extension : language.furtherExtensions(paths, selection, Inputs.optionsFor(language, options)))
                byExtension.put(extension, language);
        }
        Map<Language, List<String>> sorted = new LinkedHashMap<>();
        for (String path : paths) {
            for (Map.Entry<String, Language> each : byExtension.entrySet()) {
                if (!BundlePaths.hasExtension(path, each.getKey())) continue;
                sorted.computeIfAbsent(each.getValue(), unused -> new ArrayList<>())
                        .add(path);
                break;
            }
        }
        if (only != null && sorted.isEmpty()) {
            List<String> sources = paths.stream().filter(path -> !isData(path)).toList();
            if (!sources.isEmpty()) sorted.put(only, sources);
        }
        return sorted;
    }

    /** All of them, with spaces between. */
    public String extensions() {
        return all.stream().flatMap(language -> language.extensions().stream()).collect(Collectors.joining(" "));
    }

    static boolean isData(String path) {
        return path.endsWith("yarn.lock")
                || path.endsWith("pnpm-lock.yaml")
                || path.endsWith("pnpm-workspace.yaml")
                || BundlePaths.hasExtension(path, ".json")
                || BundlePaths.hasExtension(path, ".md");
    }
}
