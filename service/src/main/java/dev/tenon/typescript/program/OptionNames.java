package dev.tenon.typescript.program;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** tsc's options, by what Tenon does with them. Those that it takes as {@link Flag}s are not repeated here. */
public final class OptionNames {
    private static final Set<String> READ =
            words("strict lib noLib target paths baseUrl rootDirs typeRoots customConditions moduleResolution");

    /** These change only what is written, or which files are gathered, and a bundle is checked whole. */
    private static final Set<String> WITHOUT_EFFECT = words("""
            allowArbitraryExtensions allowImportingTsExtensions allowJs allowSyntheticDefaultImports alwaysStrict
            assumeChangesOnlyAffectDirectDependencies charset composite declaration declarationDir declarationMap
            diagnostics disableReferencedProjectLoad disableSizeLimit disableSolutionSearching
            disableSourceOfProjectReferenceRedirect downlevelIteration emitBOM emitDeclarationOnly emitDecoratorMetadata
            esModuleInterop explainFiles extendedDiagnostics forceConsistentCasingInFileNames generateCpuProfile
            generateTrace ignoreDeprecations importHelpers importsNotUsedAsValues incremental inlineSourceMap
            inlineSources jsx jsxFactory jsxFragmentFactory jsxImportSource libReplacement listEmittedFiles listFiles
            mapRoot maxNodeModuleJsDepth newLine noEmit noEmitHelpers noEmitOnError noErrorTruncation out outDir
            outFile plugins preserveConstEnums preserveSymlinks preserveValueImports preserveWatchOutput pretty
            reactNamespace removeComments resolvePackageJsonExports resolvePackageJsonImports
            rewriteRelativeImportExtensions rootDir skipDefaultLibCheck sourceMap sourceRoot stableTypeOrdering
            stripInternal traceResolution tsBuildInfoFile types useDefineForClassFields""");

    /** Checks that are not made. Each is harmless at the value that leaves it off. */
    private static final Set<String> UNCHECKED_WHEN_TRUE = words("""
            checkJs isolatedDeclarations keyofStringsOnly noCheck noImplicitUseStrict noResolve noStrictGenericChecks
            suppressExcessPropertyErrors suppressImplicitAnyIndexErrors""");

    private static final Set<String> UNCHECKED = words("moduleSuffixes moduleDetection");

    private OptionNames() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }

    /** Every option that tsc knows, in order. */
    public static Set<String> all() {
        Set<String> all = new TreeSet<>();
        for (Set<String> group : List.of(READ, WITHOUT_EFFECT, UNCHECKED_WHEN_TRUE, UNCHECKED)) all.addAll(group);
        for (Flag flag : Flag.values()) all.add(flag.option());
        return all;
    }

    /** Whether the option, at this value, changes tsc's errors in a way that Tenon does not follow. */
    static boolean isUnsupported(String name, Object value) {
        if (UNCHECKED_WHEN_TRUE.contains(name)) return Boolean.TRUE.equals(value);

        if (name.equals("moduleResolution")) return !"bundler".equalsIgnoreCase(value.toString());
        if (name.equals("moduleDetection")) return "force".equalsIgnoreCase(value.toString());
        return UNCHECKED.contains(name);
    }
}
