package dev.tenon.typescript.config;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.InvalidRequest;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.resolve.Json;
import dev.tenon.typescript.resolve.StarPatterns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of options as they are written, with the file that gave each. Reading one checks it, and reports what is wrong. */
final class Settings {
    private static final String CONFIG_DIR = "${configDir}";

    /**
     * One option's value.
     *
     * @param file null for the request
     * @param pointer the steps to it in that file
     */
    record Setting(Object value, @Nullable SourceFile file, String pointer) {
        String folder() {
            return file == null ? "" : BundlePaths.folderOf(file.path());
        }
    }

    private final Map<String, Setting> values = new TreeMap<>();
    private final String folder;
    private final ConfigurationReader reader;

    /** @param folder what {@code ${configDir}} stands for */
    Settings(String folder, ConfigurationReader reader) {
        this.folder = folder;
        this.reader = reader;
    }

    /** A null takes back what an earlier file set. */
    void put(String name, @Nullable Object value, @Nullable SourceFile file, String above) {
        if (value == null) values.remove(name);
        else
            values.put(
                    name,
                    new Setting(
                            value, file, above + "/" + name.replace("~", "~0").replace("/", "~1")));
    }

    Map<String, Setting> all() {
        return values;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    boolean flag(String name, boolean fallback) {
        return Objects.requireNonNullElse(typed(name, Boolean.class, "must be true or false"), fallback);
    }

    int count(String name) {
        Number number = typed(name, Number.class, "must be a number");
        return number == null ? 0 : number.intValue();
    }

    @Nullable
    String text(String name) {
        return typed(name, String.class, "must be a string");
    }

    private <T> @Nullable T typed(String name, Class<T> type, String fault) {
        Setting setting = values.get(name);
        if (setting == null || type.isInstance(setting.value)) return setting == null ? null : type.cast(setting.value);
        reject(name, fault);
        return null;
    }

    /** A constant is written in any letter case, with hyphens for its underscores, or by one of the other names. */
    <E extends Enum<E>> E choice(String name, E fallback, Map<String, E> otherNames) {
        String written = text(name);
        if (written == null) return fallback;
        Map<String, E> known = new LinkedHashMap<>();
        for (E each : fallback.getDeclaringClass().getEnumConstants())
            known.put(each.name().toLowerCase(Locale.ROOT).replace('_', '-'), each);
        known.putAll(otherNames);
        E chosen = known.get(written.toLowerCase(Locale.ROOT));
        if (chosen == null) reject(name, "must be one of " + String.join(", ", known.keySet()));
        return Objects.requireNonNullElse(chosen, fallback);
    }

    List<String> texts(String name) {
        Setting setting = values.get(name);
        List<String> texts = setting == null ? List.of() : Json.strings(setting.value);
        if (texts == null) reject(name, "must be an array of strings");
        return Objects.requireNonNullElse(texts, List.of());
    }

    /** Each text of a list, with its place. */
    List<Configuration.Mention> mentions(String name, List<String> texts) {
        Setting setting = values.get(name);
        return IntStream.range(0, texts.size())
                .mapToObj(index -> new Configuration.Mention(texts.get(index), () -> {
                    Setting list = Objects.requireNonNull(setting);
                    return reader.placeOf(list.file, list.pointer + "/" + index);
                }))
                .toList();
    }

    @Nullable
    String path(String name) {
        String written = text(name);
        return written == null
                ? null
                : locate(Objects.requireNonNull(values.get(name)).folder(), written);
    }

    List<String> paths(String name) {
        return texts(name).stream()
                .map(written -> locate(Objects.requireNonNull(values.get(name)).folder(), written))
                .toList();
    }

    /** The option {@code paths}, whose substitutions start at the base or else beside the file that gives them. */
    StarPatterns<List<String>> substitutions(String name, @Nullable String base) {
        StarPatterns<List<String>> all = new StarPatterns<>();
        Map<?, ?> patterns = typed(name, Map.class, "must be an object");
        if (patterns == null) return all;
        String start =
                base != null ? base : Objects.requireNonNull(values.get(name)).folder();
        patterns.forEach((pattern, value) -> {
            List<String> targets = Json.strings(value);
            if (targets == null) reject(name, "must give an array of strings for '" + pattern + "'");
            else
                all.put(
                        pattern.toString(),
                        targets.stream().map(target -> locate(start, target)).toList());
        });
        return all;
    }

    private String locate(String start, String path) {
        return reader.canonical(
                path.startsWith(CONFIG_DIR)
                        ? BundlePaths.resolve(folder, path.substring(CONFIG_DIR.length()))
                        : BundlePaths.resolve(start, path));
    }

    Span placeOf(String name) {
        Setting setting = Objects.requireNonNull(values.get(name));
        return reader.placeOf(setting.file, setting.pointer);
    }

    void reject(String name, String fault) {
        if (Objects.requireNonNull(values.get(name)).file == null)
            throw new InvalidRequest("/options/" + name, "'options." + name + "' " + fault);
        reader.report(Diagnostic.error(TsCode.INVALID_CONFIG, placeOf(name), "'" + name + "' " + fault));
    }
}
