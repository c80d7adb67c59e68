package dev.tenon.typescript.program;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Job;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.syntax.TsCode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers options from tsconfig.json, the files that it extends and the request, and checks their values. */
final class ConfigurationReader {
    private static final int LONGEST_EXTENDS_CHAIN = 64;
    private static final List<String> ROOT_KEYS = List.of("include", "files", "exclude");
    private static final String ROOT_VARIABLE = "${configDir}";

    /** An option's value, and the file that gave it: null for the request. */
    private record Setting(Object value, @Nullable SourceFile file) {
        String folder() {
            return file == null ? "" : BundlePaths.folderOf(file.path());
        }
    }

    private final Job job;
    private final SourceFile anchor;
    private final Map<String, Setting> settings = new TreeMap<>();
    private final Map<String, Setting> rootSettings = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private final Map<String, Map<String, Span>> keysByPath = new HashMap<>();
    private String rootFolder = "";

    ConfigurationReader(Job job, SourceFile anchor) {
        this.job = job;
        this.anchor = anchor;
    }

    Configuration read(@Nullable SourceFile tsconfig) {
        if (tsconfig != null) {
            rootFolder = BundlePaths.folderOf(tsconfig.path());
            gather(tsconfig);
        }
        put(job.options(), null);
        reportUnknownAndUnsupported();
        boolean strict = flag("strict", true);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : Flag.values()) {
            if (flag == Flag.COMMON_JS ? allowsCommonJs() : flag(flag.option(), flag.byDefault(strict)))
                flags.add(flag);
        }
        String baseUrl = baseUrl();
        Lookup lookup = new Lookup(
                baseUrl, paths(baseUrl), folders("rootDirs"), folders("typeRoots"), strings("customConditions"));
        return new Configuration(new Options(Collections.unmodifiableSet(flags), lib()), lookup, roots());
    }

    /** Null if nothing limits the program's files. */
    private @Nullable Roots roots() {
        String key =
                ROOT_KEYS.stream().filter(rootSettings::containsKey).findFirst().orElse(null);
        if (key == null) return null;
        boolean listed = rootSettings.containsKey("include") || rootSettings.containsKey("files");
        List<String> included = listed ? rootPaths("include") : List.of(rootFolder);
        return new Roots(
                Set.copyOf(rootPaths("files")),
                included.stream().map(FilePattern::of).toList(),
                rootPaths("exclude").stream().map(FilePattern::of).toList(),
                place(
                        Objects.requireNonNull(
                                Objects.requireNonNull(rootSettings.get(key)).file()),
                        key));
    }

    private List<String> rootPaths(String key) {
        return locateAll(key, rootSettings.get(key));
    }

    private void gather(SourceFile file) {
        job.budget().spend(file.text().length() + 1000L);
        open.add(file.path());
        Map<?, ?> json = Json.read(file, job.diagnostics()::add);
        Object extended = json.get("extends");
        List<String> bases = extended instanceof String one ? List.of(one) : Json.strings(extended);
        for (String name : bases == null ? List.<String>of() : bases) {
            SourceFile base = findBase(BundlePaths.folderOf(file.path()), name);
            if (base == null) {
                job.diagnostics()
                        .add(Diagnostic.unsupported(
                                place(file, "extends"),
                                "'" + name + "' is not in the bundle, so its options were not applied"));
            } else if (open.contains(base.path()) || open.size() >= LONGEST_EXTENDS_CHAIN) {
                job.diagnostics()
                        .add(Diagnostic.error(
                                        TsCode.INVALID_CONFIG,
                                        place(file, "extends"),
                                        "the chain of 'extends' through '" + name + "' does not end")
                                .withTsc(18000));
            } else {
                gather(base);
            }
        }
        if (json.get("compilerOptions") instanceof Map<?, ?> options) put(options, file);
        for (String key : ROOT_KEYS) {
            Object paths = json.get(key);
            if (paths != null) rootSettings.put(key, new Setting(paths, file));
        }
        open.remove(file.path());
    }

    private @Nullable SourceFile findBase(String folder, String name) {
        if (name.startsWith(".")) return configAt(BundlePaths.resolve(folder, name));
        for (String at = folder; ; at = BundlePaths.folderOf(at)) {
            job.budget().spend(at.length() + 1L);
            SourceFile found = configAt(BundlePaths.resolve(at, "node_modules/" + name));
            if (found != null || at.isEmpty()) return found;
        }
    }

    private @Nullable SourceFile configAt(String path) {
        for (String suffix : List.of("", ".json", "/tsconfig.json")) {
            SourceFile file = job.bundle().file(path + suffix);
            if (file != null) return file;
        }
        return null;
    }

    private void put(Map<?, ?> options, @Nullable SourceFile file) {
        options.forEach((name, value) -> {
            if (value == null) settings.remove(name.toString());
            else settings.put(name.toString(), new Setting(value, file));
        });
    }

    private void reportUnknownAndUnsupported() {
        Set<String> known = OptionNames.all();
        settings.forEach((name, setting) -> {
            job.budget().spend();
            SourceFile file = setting.file();
            if (!known.contains(name)) {
                // A request's options may be meant for another of its languages.
                if (file == null) return;
                String nearest = job.diagnostics().isFull() ? null : Spelling.nearest(name, known);
                reject(
                        name,
                        setting,
                        "is not a compiler option" + (nearest == null ? "" : "; did you mean '" + nearest + "'?"));
            } else if (OptionNames.isUnsupported(name, setting.value())) {
                Span span = file == null ? anchor.span(0, 0) : place(file, name);
                job.diagnostics()
                        .add(Diagnostic.unsupported(
                                span,
                                "the option '" + name + "' is not implemented at this value, and was not applied"));
            }
        });
    }

    private boolean allowsCommonJs() {
        Setting setting = settings.get("module");
        if (setting == null) return false;
        if (setting.value() instanceof String format)
            return !format.toLowerCase(Locale.ROOT).startsWith("es");
        reject("module", setting, "must be a string");
        return false;
    }

    private boolean flag(String name, boolean fallback) {
        Setting setting = settings.get(name);
        if (setting == null) return fallback;
        if (setting.value() instanceof Boolean value) return value;
        reject(name, setting, "must be true or false");
        return fallback;
    }

    private List<String> strings(String name) {
        return strings(name, settings.get(name));
    }

    private List<String> strings(String name, @Nullable Setting setting) {
        if (setting == null) return List.of();
        List<String> strings = Json.strings(setting.value());
        if (strings != null) return strings;
        reject(name, setting, "must be an array of strings");
        return List.of();
    }

    private Set<String> lib() {
        if (flag("noLib", false)) return Set.of();
        Setting lib = settings.get("lib");
        if (lib == null) return Set.of(targetLib());
        Set<String> names = new HashSet<>();
        for (String name : strings("lib")) {
            String file = LibraryNames.fileFor(name);
            if (file == null)
                reject("lib", lib, "holds '" + name + "', which is no library; try \"es2023\" or \"dom\"");
            else names.add(file);
        }
        return Set.copyOf(names);
    }

    /** As in tsc, a target with no lib brings its edition of the language and the DOM. */
    private String targetLib() {
        Setting target = settings.get("target");
        if (target == null) return "es2023";
        String file = LibraryNames.fileForTarget(target.value().toString());
        if (file != null) return file;
        reject("target", target, "must name an edition of ECMAScript, such as \"es2023\"");
        return "es2023";
    }

    private @Nullable String baseUrl() {
        Setting setting = settings.get("baseUrl");
        if (setting == null) return null;
        if (setting.value() instanceof String path) return locate(setting.folder(), path);
        reject("baseUrl", setting, "must be a string");
        return null;
    }

    private List<String> folders(String name) {
        return locateAll(name, settings.get(name));
    }

    private List<String> locateAll(String name, @Nullable Setting setting) {
        if (setting == null) return List.of();
        return strings(name, setting).stream()
                .map(path -> locate(setting.folder(), path))
                .toList();
    }

    private Map<String, List<String>> paths(@Nullable String baseUrl) {
        Setting setting = settings.get("paths");
        if (setting == null) return Map.of();
        Map<String, List<String>> paths = new LinkedHashMap<>();
        if (!(setting.value() instanceof Map<?, ?> patterns)) {
            reject("paths", setting, "must be an object");
            return paths;
        }
        String folder = baseUrl == null ? setting.folder() : baseUrl;
        patterns.forEach((pattern, value) -> {
            List<String> targets = Json.strings(value);
            if (targets == null) reject("paths", setting, "must give an array of strings for '" + pattern + "'");
            else
                paths.put(
                        pattern.toString(),
                        targets.stream().map(path -> locate(folder, path)).toList());
        });
        return paths;
    }

    private String locate(String folder, String path) {
        if (path.startsWith(ROOT_VARIABLE))
            return BundlePaths.resolve(rootFolder, path.substring(ROOT_VARIABLE.length()));
        return BundlePaths.resolve(folder, path);
    }

    private void reject(String name, Setting setting, String fault) {
        SourceFile file = setting.file();
        if (file == null) throw new InvalidRequest("/options/" + name, "'options." + name + "' " + fault);
        job.diagnostics().add(Diagnostic.error(TsCode.INVALID_CONFIG, place(file, name), "'" + name + "' " + fault));
    }

    private Span place(SourceFile file, String key) {
        return keysByPath.computeIfAbsent(file.path(), path -> Json.keys(file)).getOrDefault(key, file.span(0, 0));
    }
}
