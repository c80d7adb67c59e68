package dev.tenon.patch;

import dev.tenon.budget.Budget;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A workspace as it was before a patch. The files that the patch leaves alone are the very same ones. */
public final class EarlierVersion implements Workspace {
    private final Workspace current;
    private final Bundle restored;
    private final Set<String> absent;
    private final Changes changes;

    EarlierVersion(
            Workspace current,
            List<FileChange> changes,
            Collection<Link> links,
            Set<String> absent,
            boolean changesLinks) {
        List<SourceFile> files = new ArrayList<>();
        for (FileChange change : changes) {
            if (change.before() != null) files.add(change.before());
        }
        this.current = current;
        this.restored = new Bundle(files, links);
        this.absent = absent;
        this.changes = new Changes(changes, changesLinks);
    }

    /**
     * Throws {@link dev.tenon.language.InvalidRequest} if the patch does not lead to the workspace.
     *
     * @param isSource which of the patch's files the workspace must have. Others, such as pictures, may be missing.
     */
    public static EarlierVersion of(Workspace current, Patch patch, Predicate<String> isSource, Budget budget) {
        return new Reversal(current, isSource, budget).undo(patch);
    }

    public Changes changes() {
        return changes;
    }

    /** Turns the paths of all the current version's files and links into those of its own. */
    public List<String> pathsOf(List<String> currentPaths) {
        Set<String> paths = new TreeSet<>(currentPaths);
        paths.removeAll(absent);
        paths.addAll(restored.paths());
        restored.links().forEach(link -> paths.add(link.path()));
        return List.copyOf(paths);
    }

    @Override
    public Kind kindOf(String path) {
        Kind kind = restored.kindOf(path);
        return kind != Kind.NOTHING || absent.contains(path) ? kind : current.kindOf(path);
    }

    @Override
    public @Nullable SourceFile read(String path) {
        return isChanged(path) ? restored.read(path) : current.read(path);
    }

    @Override
    public List<Entry> list(String folder) {
        Map<String, Entry> entries = new TreeMap<>();
        if (folder.isEmpty() || current.kindOf(folder) == Kind.FOLDER) {
            for (Entry entry : current.list(folder)) {
                if (!absent.contains(BundlePaths.join(folder, entry.name()))) entries.put(entry.name(), entry);
            }
        }
        for (Entry entry : restored.list(folder)) entries.put(entry.name(), entry);
        return List.copyOf(entries.values());
    }

    @Override
    public @Nullable String locate(String outside) {
        return current.locate(outside);
    }

    @Override
    public @Nullable String targetOf(String link) {
        return isChanged(link) ? restored.targetOf(link) : current.targetOf(link);
    }

    private boolean isChanged(String path) {
        return absent.contains(path) || restored.kindOf(path) != Kind.NOTHING;
    }
}
