package dev.tenon.patch;

import java.util.List;
import java.util.Objects;
import org.eclipse.jgit.util.QuotedString;

/** Writes a patch as git does. */
final class DiffWriter {
    private final StringBuilder out = new StringBuilder();

    private DiffWriter() {}

    static String write(List<List<FilePatch>> commits) {
        DiffWriter writer = new DiffWriter();
        for (List<FilePatch> commit : commits) {
            if (!commit.isEmpty()) writer.line("From " + "0".repeat(40) + " Mon Sep 17 00:00:00 2001");
            commit.forEach(writer::file);
        }
        return writer.out.toString();
    }

    private void file(FilePatch file) {
        String before = Objects.requireNonNullElse(file.oldPath(), file.newPath());
        String after = Objects.requireNonNullElse(file.newPath(), before);
        String mode = file.form() == FilePatch.Form.LINK ? "120000" : "100644";
        line("diff --git " + quoted("a/" + before) + " " + quoted("b/" + after));
        if (file.oldPath() == null) line("new file mode " + mode);
        else if (file.newPath() == null) line("deleted file mode " + mode);
        else if (before.equals(after)) line("old mode " + mode + "\nnew mode " + mode);
        else line("rename from " + quoted(before) + "\nrename to " + quoted(after) + "\nold mode " + mode);
        if (file.form() == FilePatch.Form.BINARY) line("Binary files differ");
        if (file.hunks().isEmpty()) return;
        line("--- " + (file.oldPath() == null ? Patch.NO_FILE : quoted("a/" + before)));
        line("+++ " + (file.newPath() == null ? Patch.NO_FILE : quoted("b/" + after)));
        file.hunks().forEach(this::hunk);
    }

    private void hunk(Hunk hunk) {
        line(hunk.header());
        for (Hunk.Line line : hunk.lines()) {
            out.append(line.side() == Hunk.Side.NEW ? '+' : line.side() == Hunk.Side.OLD ? '-' : ' ');
            out.append(line.text());
            if (!line.text().endsWith("\n")) line("\n\\ No newline at end of file");
        }
    }

    private static String quoted(String path) {
        return QuotedString.GIT_PATH.quote(path);
    }

    private void line(String text) {
        out.append(text).append('\n');
    }
}
