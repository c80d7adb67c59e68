package dev.tenon.typescript.config;

import dev.tenon.typescript.resolve.Lookup;
import dev.tenon.typescript.resolve.OutputLayout;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns settings into options, with what each implies. With a configuration file the defaults are tsc's. */
final class Interpreter {
    private final Settings settings;
    private final boolean isConfigured;
    private final Target target;
    private final ModuleKind module;
    private final Lookup.Strategy strategy;

    Interpreter(Settings settings, boolean isConfigured) {
        this.settings = settings;
        this.isConfigured = isConfigured;
        target = settings.choice(
                "target",
                isConfigured ? Target.ES2025 : Target.ESNEXT,
                Map.of("es6", Target.ES2015, "es3", Target.ES5));
        module = settings.choice(
                "module",
                isConfigured ? ModuleKind.defaultFor(target) : ModuleKind.ESNEXT,
                Map.of("es6", ModuleKind.ES2015));
        strategy = settings.choice(
                "moduleResolution",
                switch (module) {
                    case NONE, AMD, UMD, SYSTEM -> isConfigured ? Lookup.Strategy.CLASSIC : Lookup.Strategy.BUNDLER;
                    default -> module.isNode() ? Lookup.Strategy.NODE16 : Lookup.Strategy.BUNDLER;
                },
                Map.of("node", Lookup.Strategy.NODE10, "nodenext", Lookup.Strategy.NODE16));
    }

    Options options() {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : Flag.values()) if (isOn(flag)) flags.add(flag);
        if (flags.contains(Flag.VERBATIM_MODULE_SYNTAX)) flags.add(Flag.ISOLATED_MODULES);
        if (flags.contains(Flag.ISOLATED_MODULES)) flags.add(Flag.PRESERVE_CONST_ENUMS);
        if (flags.contains(Flag.REWRITE_RELATIVE_IMPORT_EXTENSIONS)) flags.add(Flag.ALLOW_IMPORTING_TS_EXTENSIONS);
        JsxOptions jsx = new JsxOptions(
                settings.choice("jsx", JsxOptions.Mode.NONE, Map.of()),
                settings.text("jsxFactory"),
                settings.text("jsxFragmentFactory"),
                settings.text("jsxImportSource"),
                settings.text("reactNamespace"));

        return new Options(
                flags, lib(), target, module, jsx, settings.flag(Flag.ALLOW_UNREACHABLE_CODE.option(), false));
    }

    private boolean isOn(Flag flag) {
        return settings.flag(
                flag.option(),
                switch (flag) {
                    case ALLOW_IMPORTING_TS_EXTENSIONS, ALLOW_ARBITRARY_EXTENSIONS, NO_EMIT -> !isConfigured;
                    case RESOLVE_JSON_MODULE ->
                        !isConfigured
                                || strategy == Lookup.Strategy.BUNDLER
                                || module == ModuleKind.NODE20
                                || module == ModuleKind.NODENEXT;
                    case USE_DEFINE_FOR_CLASS_FIELDS -> !target.isBefore(Target.ES2022);
                    case ALLOW_JS -> isOn(Flag.CHECK_JS);
                    case DECLARATION -> settings.flag("composite", false);
                    default -> flag.byDefault(settings.flag("strict", true));
                });
    }

    private Set<String> lib() {
        Set<String> names = new HashSet<>(isConfigured ? Set.of() : Set.of(LibraryNames.CONSOLE));
        if (settings.flag("noLib", false)) return names;
        if (!settings.has("lib"))
            names.add(isConfigured || settings.has("target") ? LibraryNames.fileFor(target) : "es2023");
        for (String name : settings.texts("lib")) {
            String file = LibraryNames.fileFor(name);
            if (file == null)
                settings.reject("lib", "holds '" + name + "', which is no library; try \"es2023\" or \"dom\"");
            else names.add(file);
        }
        return names;
    }

    Configuration.Detection detection() {
        return settings.choice(
                "moduleDetection",
                module.isNode() ? Configuration.Detection.FORCE : Configuration.Detection.AUTO,
                Map.of());
    }

    Lookup lookup(String folder) {
        Set<Lookup.Feature> features = EnumSet.noneOf(Lookup.Feature.class);
        if (strategy == Lookup.Strategy.NODE16 || strategy == Lookup.Strategy.BUNDLER) {
            if (settings.flag("resolvePackageJsonExports", true)) features.add(Lookup.Feature.EXPORTS);
            if (settings.flag("resolvePackageJsonImports", true)) features.add(Lookup.Feature.IMPORTS);
        }
        if (isOn(Flag.RESOLVE_JSON_MODULE)) features.add(Lookup.Feature.JSON);
        if (!settings.flag("preserveSymlinks", false)) features.add(Lookup.Feature.LINKS);
        String baseUrl = settings.path("baseUrl");
        List<String> suffixes = settings.texts("moduleSuffixes");
        OutputLayout layout = new OutputLayout(
                Objects.requireNonNullElse(settings.path("rootDir"), folder),
                settings.path("outDir"),
                settings.path("declarationDir"));
        return new Lookup(
                strategy,
                folder,
                baseUrl,
                settings.substitutions("paths", baseUrl),
                settings.paths("rootDirs"),
                settings.has("typeRoots") ? settings.paths("typeRoots") : null,
                settings.texts("customConditions"),
                suffixes.isEmpty() ? List.of("") : suffixes,
                features,
                isConfigured ? layout : null);
    }
}
