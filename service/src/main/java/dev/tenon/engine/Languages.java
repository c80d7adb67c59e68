package dev.tenon.engine;

import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Language;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    /**
     * The files to check, by language. A named language takes the files with its extensions or, if there is none, all
     * that are not plainly data.
     */
    Map<Language, List<SourceFile>> sort(Bundle bundle, @Nullable String named) {
        Language only = named == null ? null : named(named);
        Map<Language, List<SourceFile>> sorted = new LinkedHashMap<>();
        for (SourceFile file : bundle.files()) {
            Language language = ofPath(file.path());
            if (language != null && (only == null || language == only))
                sorted.computeIfAbsent(language, unused -> new ArrayList<>()).add(file);
        }
        if (only != null && sorted.isEmpty()) {
            List<SourceFile> sources =
                    bundle.files().stream().filter(file -> !isData(file.path())).toList();
            if (!sources.isEmpty()) sorted.put(only, sources);
        }
        return sorted;
    }

    String extensions() {
        return all.stream().flatMap(language -> language.extensions().stream()).collect(Collectors.joining(" "));
    }

    static boolean isData(String path) {
        return BundlePaths.hasExtension(path, ".json") || BundlePaths.hasExtension(path, ".md");
    }
}
