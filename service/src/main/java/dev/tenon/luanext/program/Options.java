package dev.tenon.luanext.program;

import dev.tenon.diagnostic.Severity;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.OptionInfo;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.BundlePaths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The options of one request. Its text form covers them all, so it serves in cache keys. */
public record Options(
        Target target,
        boolean strictNullChecks,
        boolean noImplicitUnknown,
        boolean noExplicitUnknown,
        @Nullable Severity strictNaming,
        boolean enableDecorators,
        boolean allowNonTypedLua,
        Set<String> globals,
        String baseUrl,
        Map<String, List<String>> paths,
        List<String> modulePaths,
        boolean enforceNamespacePath,
        @Nullable AnnotationLevel annotations,
        boolean strictAnnotations,
        boolean hasTarget) {
    /** What findings that rest on annotations are. Where a request does not say, the project's settings may. */
    public enum AnnotationLevel {
        WARNING,
        ERROR,
        OFF
    }

    private static final List<String> ANNOTATION_LEVELS = List.of("warning", "error", "off");
    private static final List<String> MODULE_PATHS =
            List.of("./?.luax", "./lua_modules/?.luax", "./lua_modules/?/init.luax");
    private static final List<String> TARGETS = List.of("auto", "5.1", "5.2", "5.3", "5.4", "5.5", "jit");
    private static final List<String> NAMING_LEVELS = List.of("off", "warning", "error");

    /** Those that only affect code generation. They are accepted, and do nothing. */
    public static final Set<String> IGNORED = Set.of(
            "outDir",
            "outFile",
            "sourceMap",
            "noEmit",
            "pretty",
            "moduleMode",
            "outputFormat",
            "optimizationLevel",
            "copyLuaToOutput");

    public static final List<OptionInfo> DESCRIPTIONS = List.of(
            new OptionInfo(
                    "target",
                    "string",
                    "auto",
                    TARGETS,
                    "The Lua version: its library, and the syntax of .lua files. 'auto' is all of them together."),
            flag("strictNullChecks", true, "When false, nil fits every type."),
            flag(
                    "noImplicitUnknown",
                    false,
                    "Reports a parameter or variable that is unknown for want of an annotation."),
            flag("noExplicitUnknown", false, "Reports 'unknown' and 'any' outside .d.luax files."),
            new OptionInfo(
                    "strictNaming",
                    "string",
                    "off",
                    NAMING_LEVELS,
                    "Whether the names of types must start with a capital and have no '_'."),
            flag("enableDecorators", true, "When false, each decorator is an error."),
            flag("allowNonTypedLua", true, "When false, an import of a .lua file is an error."),
            new OptionInfo(
                    "globals", "array", List.of(), List.of(), "Names that the host defines, such as 'vim' or 'ngx'."),
            new OptionInfo("baseUrl", "string", ".", List.of(), "The folder from which modules are found."),
            new OptionInfo(
                    "paths", "object", Map.of(), List.of(), "Maps specifiers to paths, as in {\"@/*\": [\"src/*\"]}."),
            new OptionInfo(
                    "modulePaths",
                    "array",
                    MODULE_PATHS,
                    List.of(),
                    "Where else to look for a module. '?' stands for its name."),
            flag("enforceNamespacePath", false, "Whether 'namespace A.B' must be in a path that ends in a/b."),
            new OptionInfo(
                    "annotations",
                    "string",
                    "warning",
                    ANNOTATION_LEVELS,
                    "The severity of findings that rest on the annotations of .lua files."),
            flag(
                    "strictAnnotations",
                    false,
                    "Also reports what is wrong by the annotations, though lua-language-server passes it."));

    private static OptionInfo flag(String name, boolean defaultValue, String description) {
        return new OptionInfo(name, "boolean", defaultValue, List.of(), description);
    }

    /** Throws {@link InvalidRequest} for a value of the wrong form. */
    public static Options of(Map<String, Object> given) {
        String target = choice(given, "target", TARGETS).replace("5.5", "5.4");
        String naming = choice(given, "strictNaming", NAMING_LEVELS);
        if (!(given.getOrDefault("baseUrl", ".") instanceof String baseUrl)) throw wrong("baseUrl", "a string");
        return new Options(
                Arrays.stream(Target.values())
                        .filter(each -> each.label().equals(target))
                        .findFirst()
                        .orElseThrow(),
                isOn(given, "strictNullChecks", true),
                isOn(given, "noImplicitUnknown", false),
                isOn(given, "noExplicitUnknown", false),
                naming.equals("off") ? null : naming.equals("error") ? Severity.ERROR : Severity.WARNING,
                isOn(given, "enableDecorators", true),
                isOn(given, "allowNonTypedLua", true),
                new TreeSet<>(strings(given.getOrDefault("globals", List.of()), "globals", "a list of strings")),
                BundlePaths.normalize(baseUrl),
                paths(given),
                strings(given.getOrDefault("modulePaths", MODULE_PATHS), "modulePaths", "a list of strings"),
                isOn(given, "enforceNamespacePath", false),
                given.containsKey("annotations")
                        ? AnnotationLevel.valueOf(
                                choice(given, "annotations", ANNOTATION_LEVELS).toUpperCase(Locale.ROOT))
                        : null,
                isOn(given, "strictAnnotations", false),
                given.containsKey("target"));
    }

    private static boolean isOn(Map<String, Object> given, String name, boolean defaultValue) {
        if (given.getOrDefault(name, defaultValue) instanceof Boolean value) return value;
        throw wrong(name, "true or false");
    }

    private static String choice(Map<String, Object> given, String name, List<String> choices) {
        if (given.getOrDefault(name, choices.get(0)) instanceof String value && choices.contains(value)) return value;
        throw wrong(name, "one of \"" + String.join("\", \"", choices) + "\"");
    }

    private static List<String> strings(@Nullable Object value, String name, String form) {
        if (!(value instanceof List<?> list) || !list.stream().allMatch(String.class::isInstance))
            throw wrong(name, form);
        return list.stream().map(String.class::cast).toList();
    }

    private static Map<String, List<String>> paths(Map<String, Object> given) {
        String form = "an object whose values are lists of strings";
        if (!(given.getOrDefault("paths", Map.of()) instanceof Map<?, ?> written)) throw wrong("paths", form);
        Map<String, List<String>> paths = new TreeMap<>();
        written.forEach((key, value) -> paths.put(String.valueOf(key), strings(value, "paths", form)));
        return paths;
    }

    private static InvalidRequest wrong(String name, String form) {
        return new InvalidRequest("/options/" + name, "the option '" + name + "' must be " + form);
    }
}
