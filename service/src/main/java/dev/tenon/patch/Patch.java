package dev.tenon.patch;

import dev.tenon.language.InvalidRequest;
import dev.tenon.source.BundlePaths;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.patch.FileHeader;
import org.eclipse.jgit.patch.HunkHeader;
import org.jspecify.annotations.Nullable;

/** A unified diff, or a series of them, as git, its hosts and {@code diff -u} write it. */
public final class Patch {
    static final String NO_FILE = "/dev/null";

    private static final int LONGEST_QUOTE = 200;

    private final List<List<FilePatch>> commits;

    private Patch(List<List<FilePatch>> commits) {
        this.commits = commits;
    }

    /** Blank text changes nothing. Throws {@link InvalidRequest} for text that is no diff. */
    public static Patch parse(String text) {
        List<List<FilePatch>> commits = new ArrayList<>();
        boolean hasFile = false;
        for (String commit : DiffText.commits(text)) {
            List<? extends FileHeader> headers = headersIn(commit);
            hasFile |= !headers.isEmpty();
            commits.add(headers.stream()
                    .filter(header ->
                            header.getNewMode() != FileMode.GITLINK && header.getOldMode() != FileMode.GITLINK)
                    .map(Patch::fileOf)
                    .toList());
        }
        if (!hasFile && !text.isBlank()) throw invalid("is not a unified diff, as 'git diff' prints it");
        return new Patch(commits);
    }

    private static List<? extends FileHeader> headersIn(String diff) {
        byte[] bytes = diff.getBytes(StandardCharsets.UTF_8);
        org.eclipse.jgit.patch.Patch parsed = new org.eclipse.jgit.patch.Patch();
        try {
            parsed.parse(bytes, 0, bytes.length);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw invalid("has a malformed header");
        }
        return parsed.getFiles();
    }

    private static FilePatch fileOf(FileHeader header) {
        DiffEntry.ChangeType change = header.getChangeType();
        boolean isNew = change == DiffEntry.ChangeType.ADD || change == DiffEntry.ChangeType.COPY;
        String oldPath = isNew ? null : pathOf(header.getOldPath());
        String newPath = change == DiffEntry.ChangeType.DELETE ? null : pathOf(header.getNewPath());
        FilePatch.Form form = header.getPatchType() != FileHeader.PatchType.UNIFIED
                ? FilePatch.Form.BINARY
                : header.getOldMode() == FileMode.SYMLINK || header.getNewMode() == FileMode.SYMLINK
                        ? FilePatch.Form.LINK
                        : FilePatch.Form.TEXT;
        return new FilePatch(
                oldPath,
                newPath,
                form,
                header.getHunks().stream().map(Patch::hunkOf).toList());
    }

    private static String pathOf(@Nullable String name) {
        String path = name == null || name.equals(NO_FILE) ? "" : BundlePaths.normalize(name);
        if (path.isEmpty()) throw invalid("has a header that names no file");
        return path;
    }

    private static Hunk hunkOf(HunkHeader header) {
        int start = header.getStartOffset();
        String[] rows = new String(header.getBuffer(), start, header.getEndOffset() - start, StandardCharsets.UTF_8)
                .split("\n", -1);
        List<Hunk.Line> lines = new ArrayList<>();
        for (int i = 1; i < rows.length; i++) {
            if (rows[i].isEmpty() || rows[i].startsWith("\\")) continue;
            char mark = rows[i].charAt(0);
            boolean isEnded = i + 1 == rows.length || !rows[i + 1].startsWith("\\");
            lines.add(new Hunk.Line(
                    mark == '+' ? Hunk.Side.NEW : mark == '-' ? Hunk.Side.OLD : Hunk.Side.BOTH,
                    rows[i].substring(1) + (isEnded ? "\n" : "")));
        }
        // A hunk with no line of the new version names the line before it.
        int newStart = Math.max(0, header.getNewStartLine() - (header.getNewLineCount() == 0 ? 0 : 1));
        return new Hunk(rows[0], newStart, lines);
    }

    /** Oldest first. */
    List<List<FilePatch>> commits() {
        return commits;
    }

    /** The paths at which the patch leaves a file. */
    public List<String> newPaths() {
        List<String> paths = new ArrayList<>();
        for (FilePatch file : commits.get(commits.size() - 1)) {
            if (file.newPath() != null) paths.add(file.newPath());
        }
        return paths;
    }

    /** With other paths. */
    public Patch moved(UnaryOperator<String> move) {
        List<List<FilePatch>> moved = new ArrayList<>();
        for (List<FilePatch> commit : commits) {
            List<FilePatch> files = new ArrayList<>();
            for (FilePatch file : commit) {
                String before = file.oldPath() == null ? null : move.apply(file.oldPath());
                String after = file.newPath() == null ? null : move.apply(file.newPath());
                files.add(new FilePatch(before, after, file.form(), file.hunks()));
            }
            moved.add(files);
        }
        return new Patch(moved);
    }

    /** Without the files that stand at an unwanted path afterwards. Deletions stay. */
    public Patch keeping(Predicate<String> wanted) {
        List<List<FilePatch>> kept = new ArrayList<>(commits);
        Set<String> later = new HashSet<>();
        for (int i = kept.size() - 1; i >= 0; i--) {
            kept.set(
                    i,
                    kept.get(i).stream()
                            .filter(file -> file.newPath() == null
                                    || wanted.test(file.newPath())
                                    || later.contains(file.newPath()))
                            .toList());
            for (FilePatch file : kept.get(i)) {
                if (file.oldPath() != null) later.add(file.oldPath());
            }
        }
        return new Patch(kept);
    }

    /** With files that git does not track, and so leaves out of a diff. */
    public Patch withNewFiles(List<String> paths) {
        List<List<FilePatch>> longer = new ArrayList<>(commits);
        longer.add(paths.stream()
                .map(path -> new FilePatch(null, path, FilePatch.Form.TEXT, List.of()))
                .toList());
        return new Patch(longer);
    }

    /** The numbers of the lines that it adds, by path, on the word of its hunks. */
    public Map<String, List<Integer>> addedLines() {
        Map<String, List<Integer>> added = new TreeMap<>();
        for (FilePatch file : commits.stream().flatMap(List::stream).toList()) {
            if (file.newPath() == null) continue;
            List<Integer> numbers = added.computeIfAbsent(file.newPath(), unused -> new ArrayList<>());
            for (Hunk hunk : file.hunks()) numbers.addAll(hunk.addedLines());
        }
        return added;
    }

    /** Text that {@link #parse} reads as this patch. */
    public String text() {
        return DiffWriter.write(commits);
    }

    static InvalidRequest invalid(String fault) {
        return new InvalidRequest("/patch", "the patch " + fault);
    }

    static String quote(String text) {
        return "'" + (text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…") + "'";
    }
}
