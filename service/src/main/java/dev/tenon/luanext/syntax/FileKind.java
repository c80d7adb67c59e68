package dev.tenon.luanext.syntax;

import dev.tenon.source.BundlePaths;

/** What a file holds, by its extension. */
public enum FileKind {
    LUANEXT,
    DECLARATIONS,
    PLAIN;

    public static FileKind of(String path) {
        if (BundlePaths.hasExtension(path, ".lua")) return PLAIN;
        return BundlePaths.hasExtension(path, ".d.luax") ? DECLARATIONS : LUANEXT;
    }
}
