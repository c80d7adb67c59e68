package dev.tenon.patch;

import dev.tenon.budget.Budget;
import dev.tenon.language.InvalidRequest;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file on its way back through a patch, in lines as git counts them: only a line feed ends one.
 *
 * @param current the file of the new version that it started as, if any
 */
record Rows(@Nullable SourceFile current, List<Row> rows) {
    static final Rows NONE = new Rows(null, List.of());

    /** How far from its place a hunk is looked for. A pull request's diff does not know what the target branch has gained. */
    private static final int FARTHEST_SHIFT = 2000;

    private static final Pattern BEYOND_ASCII = Pattern.compile("[?\\P{ASCII}]++");

    /** A byte-order mark, also as PowerShell garbles it. */
    private static final Pattern MARK = Pattern.compile("^(?:\uFEFF|ï»¿|∩╗┐)");

    /** The offset is where it starts in the current file, or -1 if only the old version has it. */
    record Row(String text, int offset) {}

    static Rows of(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        String text = file.text();
        for (int start = 0, end; start < text.length(); start = end) {
            end = text.indexOf('\n', start) + 1;
            if (end == 0) end = text.length();
            rows.add(new Row(text.substring(start, end), start));
        }
        return new Rows(file, rows);
    }

    /** These rows as they were before the hunks. */
    Rows before(List<Hunk> hunks, String path, Budget budget) {
        List<Row> earlier = new ArrayList<>();
        int next = 0;
        int shift = 0;
        for (Hunk hunk : hunks) {
            int start = find(hunk, hunk.newStart() + shift, next, budget);
            if (start < 0) throw misfit(hunk, path);
            shift = start - hunk.newStart();
            earlier.addAll(rows.subList(next, start));
            next = start;
            for (Hunk.Line line : hunk.lines()) {
                if (line.side() == Hunk.Side.OLD) earlier.add(new Row(withoutMark(line.text()), -1));
                else if (line.side() == Hunk.Side.BOTH) earlier.add(rows.get(next++));
                else next++;
            }
        }
        earlier.addAll(rows.subList(next, rows.size()));
        budget.spend(earlier.size());
        return new Rows(current, earlier);
    }

    /** The nearest place at which the hunk's new lines stand, or -1. */
    private int find(Hunk hunk, int expected, int least, Budget budget) {
        List<String> wanted = newLines(hunk).stream().map(Rows::comparable).toList();
        for (int distance = 0; distance <= FARTHEST_SHIFT; distance++) {
            budget.spend();
            if (expected + distance >= least && firstMismatch(wanted, expected + distance, budget) < 0)
                return expected + distance;
            if (expected - distance >= least && firstMismatch(wanted, expected - distance, budget) < 0)
                return expected - distance;
        }
        return -1;
    }

    private int firstMismatch(List<String> wanted, int start, Budget budget) {
        if (start > rows.size()) return 0;
        for (int i = 0; i < wanted.size(); i++) {
            if (start + i == rows.size()) return i;
            String row = rows.get(start + i).text();
            budget.spend(1L + row.length() / 16);
            if (!comparable(row).equals(wanted.get(i))) return i;
        }
        return -1;
    }

    private static List<String> newLines(Hunk hunk) {
        return hunk.lines().stream()
                .filter(line -> line.side() != Hunk.Side.OLD)
                .map(Hunk.Line::text)
                .toList();
    }

    /** Git's settings, shells and editors change the ends of lines, and the encoding, in the files or in the diff alone. */
    private static String comparable(String line) {
        return BEYOND_ASCII.matcher(withoutMark(line).stripTrailing()).replaceAll("?");
    }

    private static String withoutMark(String line) {
        return MARK.matcher(line).replaceFirst("");
    }

    private InvalidRequest misfit(Hunk hunk, String path) {
        List<String> wanted = newLines(hunk).stream().map(Rows::comparable).toList();
        int at = firstMismatch(wanted, hunk.newStart(), Budget.unlimited());
        int row = hunk.newStart() + at;
        String cause = at < 0
                ? "overlaps the hunk before it"
                : row >= rows.size()
                        ? "goes past the end of the file"
                        : "has " + Patch.quote(newLines(hunk).get(at).strip()) + " on line " + (row + 1)
                                + ", where the file has "
                                + Patch.quote(rows.get(row).text().strip());
        return Patch.invalid("does not fit " + Patch.quote(path) + ": its hunk '" + hunk.header() + "' " + cause
                + "; the files must be the version that the patch leads to");
    }

    /** The file that these rows make, and how it differs from the current one. */
    FileChange change(String oldPath) {
        StringBuilder text = new StringBuilder();
        List<FileChange.Edit> edits = new ArrayList<>();
        int oldStart = 0;
        int newStart = 0;
        for (Row row : rows) {
            if (row.offset() >= 0) {
                if (text.length() > oldStart || row.offset() > newStart)
                    edits.add(new FileChange.Edit(oldStart, text.length(), newStart, row.offset()));
                oldStart = text.length() + row.text().length();
                newStart = row.offset() + row.text().length();
            }
            text.append(row.text());
        }
        int newEnd = current == null ? 0 : current.text().length();
        if (text.length() > oldStart || newEnd > newStart)
            edits.add(new FileChange.Edit(oldStart, text.length(), newStart, newEnd));
        return new FileChange(new SourceFile(oldPath, text.toString()), current, edits);
    }
}
