package dev.tenon.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree of files: a bundle, a disk, or packages. Paths are normal (see {@link BundlePaths}), and those above the root start
 * with {@code ..}. No link is followed here, and no path that is asked about passes through one: that is for {@link FileTree}.
 */
public interface Workspace {
    /** What stands at a path. */
    enum Kind {
        FILE,
        FOLDER,
        LINK,
        NOTHING
    }

    /** One name in a folder. */
    record Entry(String name, Kind kind) {}

    Kind kindOf(String path);

    /** Null unless the path is a file's. */
    @Nullable
    SourceFile read(String path);

    /** What a folder holds, by name. */
    List<Entry> list(String folder);

    /** The path that a link leads to, from the root. Null if it leads out of the workspace, or is no link. */
    @Nullable
    String targetOf(String link);

    /** The path from the root for one that a configuration gives from elsewhere, such as {@code $HOME/types}. Null if there is no such place. */
    default @Nullable String locate(String outside) {
        return null;
    }
}
