package dev.tenon.query;

import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;

/** The names by which one file of a bundle imports the others. */
public final class ModulePaths {
    private ModulePaths() {}

    /** The way from a file's folder to a path, starting with {@code ./} or {@code ../}. */
    public static String relative(SourceFile from, String path) {
        String folder = BundlePaths.folderOf(from.path());
        StringBuilder climb = new StringBuilder();
        while (!folder.isEmpty() && !path.startsWith(folder + "/")) {
            folder = BundlePaths.folderOf(folder);
            climb.append("../");
        }
        return (climb.isEmpty() ? "./" : climb) + path.substring(folder.isEmpty() ? 0 : folder.length() + 1);
    }
}
