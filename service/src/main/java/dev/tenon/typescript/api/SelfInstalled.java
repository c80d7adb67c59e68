package dev.tenon.typescript.api;

import dev.tenon.compat.Entry;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import dev.tenon.typescript.syntax.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workspace in which a package is installed in itself, so that its own name leads to it as it does for its consumers. */
record SelfInstalled(Workspace workspace, String folder, String name) implements Workspace {
    private String link() {
        return BundlePaths.join(folder, "node_modules/" + name);
    }

    @Override
    public Kind kindOf(String path) {
        if (path.equals(link())) return Kind.LINK;
        Kind kind = workspace.kindOf(path);
        return kind == Kind.NOTHING && link().startsWith(path + "/") ? Kind.FOLDER : kind;
    }

    @Override
    public @Nullable SourceFile read(String path) {
        return workspace.read(path);
    }

    @Override
    public List<Entry> list(String path) {
        return workspace.kindOf(path) == Kind.FOLDER || path.isEmpty() ? workspace.list(path) : List.of();
    }

    @Override
    public @Nullable String targetOf(String path) {
        return path.equals(link()) ? folder : workspace.targetOf(path);
    }
}
