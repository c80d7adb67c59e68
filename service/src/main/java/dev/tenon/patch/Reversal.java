package dev.tenon.patch;

import dev.tenon.budget.Budget;
import dev.tenon.source.FileTree;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Undoes a patch, from its last commit to its first. */
final class Reversal {
    private static final int BYTES_PER_ROW = 80;

    private final Workspace current;
    private final FileTree tree;
    private final Predicate<String> isSource;
    private final Budget budget;

    /** The files that are not as in the current version, by the path that they have at this point. */
    private final Map<String, Rows> files = new TreeMap<>();

    private final Map<String, Link> links = new TreeMap<>();
    private final Set<String> absent = new HashSet<>();
    private final List<FileChange> added = new ArrayList<>();
    private boolean changesLinks;

    Reversal(Workspace current, Predicate<String> isSource, Budget budget) {
        this.current = current;
        this.tree = new FileTree(current, budget);
        this.isSource = isSource;
        this.budget = budget;
    }

    EarlierVersion undo(Patch patch) {
        for (int i = patch.commits().size() - 1; i >= 0; i--)
            undo(patch.commits().get(i));
        List<FileChange> changes = new ArrayList<>(added);
        files.forEach((path, rows) -> changes.add(rows.change(path)));
        return new EarlierVersion(current, changes, links.values(), absent, changesLinks);
    }

    /** The files of one commit may swap their names, so none takes its old one until all have left their new ones. */
    private void undo(List<FilePatch> commit) {
        Map<String, Rows> restored = new HashMap<>();
        List<FilePatch> deletions = new ArrayList<>();
        for (int i = commit.size() - 1; i >= 0; i--) {
            FilePatch file = commit.get(i);
            String path = file.newPath();
            if (file.form() == FilePatch.Form.LINK) undoLink(file);
            else if (path == null) deletions.add(file);
            else undo(file, path, restored);
        }
        for (FilePatch file : deletions) undoDeletion(file, restored);
        files.putAll(restored);
    }

    private void undo(FilePatch file, String path, Map<String, Rows> restored) {
        boolean isBinary = file.form() == FilePatch.Form.BINARY;
        if (isBinary && !isSource.test(path)) return;
        // Diffs that were joined into one name a file twice.
        Rows rows = absent.contains(path) && restored.containsKey(path) ? restored.remove(path) : take(path);
        if (rows == null) {
            if (isSource.test(path)) throw missing(path, file);
            return;
        }
        Rows earlier = rows.before(file.hunks(), path, budget);
        // Git takes UTF-16 for binary, and its old text is not told. As a new file it can hide no error.
        if (file.oldPath() != null && !isBinary) restored.put(file.oldPath(), earlier);
        else if (rows.current() != null) added.add(FileChange.added(rows.current()));
    }

    private void undoDeletion(FilePatch file, Map<String, Rows> restored) {
        String path = Objects.requireNonNull(file.oldPath());
        if (isSource.test(path) && !absent.contains(path) && tree.isFile(path))
            throw Patch.invalid("deletes " + Patch.quote(path)
                    + ", which is among the files; the files must be the version that the patch leads to");
        if (file.form() == FilePatch.Form.TEXT) restored.put(path, Rows.NONE.before(file.hunks(), path, budget));
    }

    private void undoLink(FilePatch file) {
        changesLinks = true;
        String path = file.newPath();
        String target =
                path != null && links.containsKey(path) ? links.remove(path).target() : null;
        if (path != null) absent.add(path);
        for (Hunk hunk : file.hunks()) {
            for (Hunk.Line line : hunk.lines()) {
                if (line.side() == Hunk.Side.OLD) target = line.text().strip();
            }
        }
        String before = file.oldPath();
        if (before != null && target != null) links.put(before, new Link(before, target));
    }

    /** Removes the file that stands at a path, and gives it. */
    private @Nullable Rows take(String path) {
        Rows rows = files.remove(path);
        if (rows == null && !absent.contains(path)) {
            SourceFile file = tree.read(path);
            if (file == null) return null;
            budget.retain(
                    (long) BYTES_PER_ROW * file.lineCount() + 2L * file.text().length());
            rows = Rows.of(file);
        }
        absent.add(path);
        return rows;
    }

    private static RuntimeException missing(String path, FilePatch file) {
        String part = file.hunks().isEmpty()
                ? "it names"
                : "its hunk '" + file.hunks().get(0).header() + "' changes";
        return Patch.invalid("does not fit: " + part + " " + Patch.quote(path) + ", which is not among the files");
    }
}
