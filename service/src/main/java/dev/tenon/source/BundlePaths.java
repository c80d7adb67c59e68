package dev.tenon.source;

import java.util.ArrayDeque;
import java.util.Deque;

/** Paths inside a bundle. They are names, and never touch a disk. The root folder is the empty path. */
public final class BundlePaths {
    private BundlePaths() {}

    /** Uses {@code /}, and folds away empty, {@code .} and {@code ..} parts. A path above the root keeps its {@code ..}. */
    public static String normalize(String path) {
        if (isNormal(path)) return path;
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.replace('\\', '/').split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) parts.removeLast();
            else if (!part.isEmpty() && !part.equals(".")) parts.add(part);
        }
        return String.join("/", parts);
    }

    /** May be false for a normal path with a hidden name. */
    private static boolean isNormal(String path) {
        char before = '/';
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c == '\\' || (before == '/' && (c == '/' || c == '.'))) return false;
            before = c;
        }
        return before != '/';
    }

    public static String folderOf(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }

    public static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The folder above a folder. Above the root that is {@code ..}. */
    public static String parentOf(String folder) {
        return folder.isEmpty() || nameOf(folder).equals("..") ? join(folder, "..") : folderOf(folder);
    }

    /** Both parts must be normal, and the second may not climb. */
    public static String join(String folder, String rest) {
        return folder.isEmpty() ? rest : rest.isEmpty() ? folder : folder + "/" + rest;
    }

    /** Whether a path is the folder, or lies under it. */
    public static boolean isWithin(String path, String folder) {
        if (!path.startsWith(folder)) return false;
        int rest = folder.isEmpty() ? 0 : folder.length() + 1;
        if (rest > path.length()) return true;
        boolean climbs = path.startsWith("../", rest) || (path.length() == rest + 2 && path.endsWith(".."));
        return (rest == 0 || path.charAt(rest - 1) == '/') && !climbs;
    }

    /** The way from a folder at or under the root to a path. */
    public static String relative(String folder, String path) {
        StringBuilder up = new StringBuilder();
        String common = folder;
        for (; !common.isEmpty() && !isWithin(path, common); common = folderOf(common)) up.append("../");
        return normalize(up + path.substring(common.length()));
    }

    public static String resolve(String folder, String relative) {
        return normalize(folder + "/" + relative);
    }

    /** Whether the path ends with the extension, in any letter case. */
    public static boolean hasExtension(String path, String extension) {
        return path.regionMatches(true, path.length() - extension.length(), extension, 0, extension.length());
    }
}
