package dev.tenon.typescript.config;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.resolve.Json;
import dev.tenon.typescript.resolve.Lookup;
import dev.tenon.typescript.resolve.ModuleResolver;
import dev.tenon.typescript.resolve.OutputLayout;
import dev.tenon.typescript.resolve.Packages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads configuration files with those that they extend, and lays a request's options over them. */
public final class ConfigurationReader {
    private static final int LONGEST_EXTENDS_CHAIN = 64;
    private static final List<String> ROOT_KEYS = List.of("include", "files", "exclude");
    private static final Map<String, Object> OF_JSCONFIG =
            Map.of("allowJs", true, "maxNodeModuleJsDepth", 2, "skipLibCheck", true, "noEmit", true);

    private final FileTree tree;
    private final Packages packages;
    private final Map<String, Object> requested;
    private final SourceFile anchor;
    private final Consumer<Diagnostic> report;
    private final Budget budget;
    private final Map<String, Map<?, ?>> parsed = new HashMap<>();
    private final Map<String, Map<String, Span>> places = new HashMap<>();

    /** @param anchor where to report on an option of the request itself */
    public ConfigurationReader(
            FileTree tree,
            Packages packages,
            Map<String, Object> requested,
            SourceFile anchor,
            Consumer<Diagnostic> report,
            Budget budget) {
        this.tree = tree;
        this.packages = packages;
        this.requested = requested;
        this.anchor = anchor;
        this.report = report;
        this.budget = budget;
    }

    /** @param file null for the request's options alone */
    public Configuration read(@Nullable SourceFile file) {
        String folder = file == null ? "" : BundlePaths.folderOf(file.path());
        Settings options = new Settings(folder, this);
        Settings roots = new Settings(folder, this);
        if (file != null) gather(file, options, roots, new HashSet<>());
        requested.forEach((name, value) -> options.put(name, value, null, ""));
        reportUnknownAndUnsupported(options);
        Interpreter interpreter = new Interpreter(options, file != null);
        Lookup lookup = interpreter.lookup(folder);
        return new Configuration(
                file,
                interpreter.options(),
                lookup,
                interpreter.detection(),
                options.count("maxNodeModuleJsDepth"),
                options.mentions("types", options.texts("types")),
                rootFiles(file, roots, lookup),
                file == null ? List.of() : references(file));
    }

    private void gather(SourceFile file, Settings options, Settings roots, Set<String> open) {
        budget.spend(file.text().length() + 1000L);
        open.add(file.path());
        Map<?, ?> json = fieldsOf(file);
        Object extended = json.get("extends");
        List<String> bases =
                extended instanceof String one ? List.of(one) : extended == null ? List.of() : Json.strings(extended);
        if (bases == null)
            reject(
                    file,
                    "/extends",
                    ModuleError.OPTION_OF_WRONG_TYPE,
                    "'extends' must be a string or an array of strings");
        for (int i = 0; bases != null && i < bases.size(); i++) {
            String name = bases.get(i);
            String pointer = extended instanceof String ? "/extends" : "/extends/" + i;
            String path = ModuleResolver.configuration(tree, packages, BundlePaths.folderOf(file.path()), name, budget);
            SourceFile base = path == null ? null : tree.read(path);
            if (base == null)
                reject(
                        file,
                        pointer,
                        ModuleError.CONFIGURATION_MISSING,
                        "'" + name + "' is not in the bundle, so its options were not applied");
            else if (open.contains(base.path()) || open.size() >= LONGEST_EXTENDS_CHAIN)
                reject(
                        file,
                        pointer,
                        ModuleError.CIRCULAR_EXTENDS,
                        "the chain of 'extends' through '" + name + "' does not end");
            else gather(base, options, roots, open);
        }
        if (BundlePaths.nameOf(file.path()).equals("jsconfig.json"))
            OF_JSCONFIG.forEach((name, value) -> options.put(name, value, file, ""));
        Object own = json.get("compilerOptions");
        if (own instanceof Map<?, ?> given)
            given.forEach((name, value) -> options.put(name.toString(), value, file, "/compilerOptions"));
        else if (own != null)
            reject(file, "/compilerOptions", ModuleError.OPTION_OF_WRONG_TYPE, "'compilerOptions' must be an object");
        for (String key : ROOT_KEYS) if (json.containsKey(key)) roots.put(key, json.get(key), file, "");
        open.remove(file.path());
    }

    public Set<String> pathsRead() {
        return Set.copyOf(parsed.keySet());
    }

    private Map<?, ?> fieldsOf(SourceFile file) {
        return parsed.computeIfAbsent(file.path(), unused -> {
            budget.retain(Json.bytesOf(file));
            return Json.read(file, report);
        });
    }

    private void reportUnknownAndUnsupported(Settings options) {
        options.all().forEach((name, setting) -> {
            budget.spend(100);
            OptionTable.Effect effect = OptionTable.all().get(name);
            // A request's options may be meant for another of its languages.
            if (effect == null && setting.file() != null) {
                String nearest = Spelling.nearest(name, OptionTable.all().keySet());
                options.reject(
                        name,
                        "is not a compiler option" + (nearest == null ? "" : "; did you mean '" + nearest + "'?"));
            } else if (effect == OptionTable.Effect.UNSUPPORTED
                    && setting.value().equals(true)) {
                report(Diagnostic.unsupported(
                        options.placeOf(name),
                        "the option '" + name + "' is not implemented at this value, and was not applied"));
            }
        });
    }

    private RootFiles rootFiles(@Nullable SourceFile file, Settings roots, Lookup lookup) {
        OutputLayout layout = lookup.layout();
        List<String> outputs = new ArrayList<>();
        if (layout != null && layout.outDir() != null) outputs.add(layout.outDir());
        if (layout != null && layout.declarationDir() != null) outputs.add(layout.declarationDir());
        return new RootFiles(
                roots.mentions("files", roots.paths("files")),
                roots.has("include") || roots.has("files")
                        ? roots.paths("include")
                        : List.of(BundlePaths.join(lookup.folder(), "**/*")),
                roots.has("exclude") ? roots.paths("exclude") : outputs,
                () -> ROOT_KEYS.stream()
                        .filter(roots::has)
                        .findFirst()
                        .map(roots::placeOf)
                        .orElseGet(() -> placeOf(file, "")));
    }

    /** Unlike the rest, these are not inherited. */
    private List<Configuration.Mention> references(SourceFile file) {
        Object written = fieldsOf(file).get("references");
        List<Configuration.Mention> references = new ArrayList<>();
        List<?> entries = written instanceof List<?> list ? list : written == null ? List.of() : List.of(written);
        for (int i = 0; i < entries.size(); i++) {
            String pointer = "/references/" + i + "/path";
            if (written instanceof List<?>
                    && entries.get(i) instanceof Map<?, ?> entry
                    && entry.get("path") instanceof String path)
                references.add(new Configuration.Mention(
                        canonical(BundlePaths.resolve(BundlePaths.folderOf(file.path()), path)),
                        () -> placeOf(file, pointer)));
            else
                reject(
                        file,
                        "/references",
                        ModuleError.OPTION_OF_WRONG_TYPE,
                        "'references' must be an array of objects that each have a 'path'");
        }
        return references;
    }

    private void reject(SourceFile file, String pointer, TsError problem, String message) {
        report(TsError.at(placeOf(file, pointer), problem, message));
    }

    void report(Diagnostic diagnostic) {
        budget.retain(200);
        report.accept(diagnostic);
    }

    String canonical(String path) {
        // A long base is part of each path that starts from it.
        budget.spend(1L + path.length() / 16);
        budget.retain(2L * path.length());
        return tree.canonical(path);
    }

    Span placeOf(@Nullable SourceFile file, String pointer) {
        if (file == null) return anchor.span(0, 0);
        return places.computeIfAbsent(file.path(), unused -> Json.places(file)).getOrDefault(pointer, file.span(0, 0));
    }
}
