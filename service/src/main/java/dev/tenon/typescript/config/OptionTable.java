package dev.tenon.typescript.config;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What Tenon does with each of tsc's compiler options. */
public final class OptionTable {
    /** What an option does here. */
    public enum Effect {
        /** It changes which files are checked, or which errors they have, as it does in tsc. */
        FOLLOWED,
        /** In tsc it changes only what is written, logged or watched. */
        OUTPUT_ONLY,
        /** tsc 6 refuses it, or Tenon does not follow it. Turning it on gives an {@code unsupported} warning. */
        UNSUPPORTED
    }

    /** Beside each {@link Flag}. */
    private static final String FOLLOWED = """
            baseUrl composite customConditions declarationDir jsx jsxFactory jsxFragmentFactory jsxImportSource lib
            maxNodeModuleJsDepth module moduleDetection moduleResolution moduleSuffixes noLib outDir paths preserveSymlinks
            reactNamespace resolvePackageJsonExports resolvePackageJsonImports rootDir rootDirs strict target typeRoots types""";

    private static final String OUTPUT_ONLY = """
            assumeChangesOnlyAffectDirectDependencies charset declarationMap diagnostics disableReferencedProjectLoad
            disableSizeLimit disableSolutionSearching disableSourceOfProjectReferenceRedirect emitBOM emitDeclarationOnly
            explainFiles extendedDiagnostics forceConsistentCasingInFileNames generateCpuProfile generateTrace ignoreDeprecations importsNotUsedAsValues incremental inlineSourceMap inlineSources listEmittedFiles listFiles
            mapRoot newLine noEmitHelpers noEmitOnError noErrorTruncation out outFile plugins preserveValueImports
            preserveWatchOutput pretty removeComments skipDefaultLibCheck sourceMap sourceRoot stableTypeOrdering stripInternal
            traceResolution tsBuildInfoFile""";

    private static final String UNSUPPORTED = """
            keyofStringsOnly libReplacement noImplicitUseStrict noStrictGenericChecks suppressExcessPropertyErrors
            suppressImplicitAnyIndexErrors""";

    private static final Map<String, Effect> EFFECTS = effects();

    private OptionTable() {}

    private static Map<String, Effect> effects() {
        Map<String, Effect> all = new TreeMap<>();
        for (Flag flag : Flag.values()) all.put(flag.option(), Effect.FOLLOWED);
        Map.of(FOLLOWED, Effect.FOLLOWED, OUTPUT_ONLY, Effect.OUTPUT_ONLY, UNSUPPORTED, Effect.UNSUPPORTED)
                .forEach((names, effect) -> List.of(names.split("\\s+")).forEach(name -> all.put(name, effect)));
        return Collections.unmodifiableMap(all);
    }

    /** Every option that tsc knows, in order. */
    public static Map<String, Effect> all() {
        return EFFECTS;
    }
}
