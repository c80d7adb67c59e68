package dev.tenon.patch;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which text a patch removed and added, and where the rest went. */
public final class Changes {
    private final List<FileChange> all;
    private final boolean hasLinks;
    private final Map<String, FileChange> byOldPath = new HashMap<>();
    private final Map<String, FileChange> byNewPath = new TreeMap<>();

    /** An offset in a file of the new version. */
    record Place(String path, int offset) {}

    Changes(List<FileChange> changes, boolean hasLinks) {
        this.all = changes;
        this.hasLinks = hasLinks;
        for (FileChange change : changes) {
            if (change.before() != null) byOldPath.put(change.before().path(), change);
            if (change.after() != null) byNewPath.put(change.after().path(), change);
        }
    }

    /** The path that a file of the new version had. Null for a new file. */
    public @Nullable String oldPathOf(String path) {
        FileChange change = byNewPath.get(path);
        if (change == null) return path;
        return change.before() == null ? null : change.before().path();
    }

    /** Whether the patch changed, moved or deleted a file of the old version. */
    public boolean touched(String oldPath) {
        return byOldPath.containsKey(oldPath);
    }

    /** The old versions of the files that matter, by path. Null if one of those came, went or moved, or a link did. */
    public @Nullable Map<String, SourceFile> editedInPlace(Predicate<String> matters) {
        Map<String, SourceFile> edited = new HashMap<>();
        for (FileChange change : all) {
            SourceFile before = change.before();
            SourceFile after = change.after();
            if (Stream.of(before, after).noneMatch(file -> file != null && matters.test(file.path()))) continue;
            if (before == null || after == null || !before.path().equals(after.path())) return null;
            edited.put(before.path(), before);
        }
        return hasLinks ? null : edited;
    }

    /** The paths of the old version's files that are gone. */
    public List<String> deletedPaths() {
        return byOldPath.entrySet().stream()
                .filter(each -> each.getValue().after() == null)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Those of the files that the new version has, by path. */
    Collection<FileChange> ofNewVersion() {
        return byNewPath.values();
    }

    /** Where the start of a span of the old version went. Null if its line was removed. */
    @Nullable
    Place moved(Span old) {
        FileChange change = byOldPath.get(old.file().path());
        if (change == null) return new Place(old.file().path(), old.start());
        if (change.after() == null || change.removing(old.start()) != null) return null;
        return new Place(change.after().path(), change.moved(old.start()));
    }

    /** The start of the edit that removed the start of a span of the old version. */
    @Nullable
    Place editRemoving(Span old) {
        FileChange change = byOldPath.get(old.file().path());
        if (change == null || change.after() == null) return null;
        FileChange.Edit edit = change.removing(old.start());
        return edit == null ? null : new Place(change.after().path(), edit.newStart());
    }

    /** The start of the edit that added the start of a span of the new version. */
    @Nullable
    Place editAdding(Span span) {
        FileChange change = byNewPath.get(span.file().path());
        FileChange.Edit edit = change == null ? null : change.adding(span.start());
        return edit == null ? null : new Place(span.file().path(), edit.newStart());
    }
}
