package dev.tenon.cli;

import dev.tenon.compat.Entry;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A workspace whose paths come from different ones.
 *
 * @param holder gives the workspace that has a path, or null to hide it
 */
record SplitWorkspace(Function<String, @Nullable Workspace> holder) implements Workspace {
    @Override
    public Kind kindOf(String path) {
        Workspace own = holder.apply(path);
        return own == null ? Kind.NOTHING : own.kindOf(path);
    }

    @Override
    public @Nullable SourceFile read(String path) {
        Workspace own = holder.apply(path);
        return own == null ? null : own.read(path);
    }

    @Override
    public List<Entry> list(String folder) {
        Workspace own = holder.apply(folder);
        if (own == null) return List.of();
        return own.list(folder).stream()
                .filter(entry -> holder.apply(BundlePaths.join(folder, entry.name())) != null)
                .toList();
    }

    @Override
    public @Nullable String targetOf(String link) {
        Workspace own = holder.apply(link);
        return own == null ? null : own.targetOf(link);
    }
}
