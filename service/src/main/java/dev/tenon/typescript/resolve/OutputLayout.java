package dev.tenon.typescript.resolve;

import dev.tenon.source.BundlePaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a project would write its files. Nothing is written, but imports may name those places. */
public record OutputLayout(
        String rootDir, @Nullable String outDir, @Nullable String declarationDir) {
    /** The declaration file that a source would be built into, or null if it gives none. */
    public @Nullable String declarationOf(String source) {
        Extension extension = Extension.of(source);
        if (extension == null || extension.isDeclaration() || extension == Extension.JSON) return null;
        String built = extension.stemOf(source) + extension.declaration().text();
        String folder = declarationDir != null ? declarationDir : outDir;
        if (folder == null) return built;
        return BundlePaths.isWithin(built, rootDir)
                ? BundlePaths.resolve(folder, built.substring(rootDir.length()))
                : null;
    }

    /** The sources that could be built into a path. */
    List<String> sourcesOf(String output) {
        Extension extension = Extension.of(output);
        List<String> sources = new ArrayList<>();
        for (String folder : Arrays.asList(declarationDir, outDir)) {
            if (folder == null || extension == null || !BundlePaths.isWithin(output, folder)) continue;
            String stem = extension.stemOf(BundlePaths.resolve(rootDir, output.substring(folder.length())));
            for (Extension source : extension.standIns()) {
                if (!source.isDeclaration()) sources.add(stem + source.text());
            }
        }
        return sources;
    }
}
