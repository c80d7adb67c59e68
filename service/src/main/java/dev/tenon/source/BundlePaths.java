package dev.tenon.source;

import java.util.ArrayDeque;
import java.util.Deque;

/** Paths inside a bundle. They are names, and never touch a disk. The root folder is the empty path. */
public final class BundlePaths {
    private BundlePaths() {}

    /** Uses {@code /}, and folds away empty, {@code .} and {@code ..} parts. A path above the root keeps its {@code ..}. */
    public static String normalize(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.replace('\\', '/').split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) parts.removeLast();
            else if (!part.isEmpty() && !part.equals(".")) parts.add(part);
        }
        return String.join("/", parts);
    }

    public static String folderOf(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }

    public static String resolve(String folder, String relative) {
        return normalize(folder + "/" + relative);
    }

    /** Whether the path ends with the extension, in any letter case. */
    public static boolean hasExtension(String path, String extension) {
        return path.regionMatches(true, path.length() - extension.length(), extension, 0, extension.length());
    }
}
