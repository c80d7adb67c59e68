package dev.tenon.patch;

import dev.tenon.language.InvalidRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what terminals, editors and Windows do to a diff, and what git's settings do to its headers, none of which JGit
 * reads. Every name then has the prefix a/ or b/.
 */
final class DiffText {
    private static final Pattern COLOR = Pattern.compile("\033\\[[\\d;]*[mK]");
    private static final Pattern COLORED_HEADER = Pattern.compile("(?m)^\033\\[[\\d;]*m(diff|---) ");
    private static final Pattern HUNK = Pattern.compile("@@ -\\d{1,9}(?:,(\\d{1,9}))? \\+\\d{1,9}(?:,(\\d{1,9}))? @@");
    private static final Pattern EPOCH =
            Pattern.compile("\\t(1970-01-01|1969-12-31) \\d\\d:[03]0:00(\\.0+)? [+-]\\d{4}");
    private static final Pattern COMMIT = Pattern.compile("From \\p{XDigit}{40,64} ");
    private static final String GIT = "diff --git ";

    /** Two different prefixes: a/ and b/, or those of {@code diff.mnemonicPrefix}. */
    private static final Pattern PREFIXED = Pattern.compile("\"?(\\w/).*? \"?(?!\\1)\\w/");

    private final List<String> lines;
    private final StringBuilder out = new StringBuilder();
    private final List<String> commits = new ArrayList<>();
    private int next;
    private boolean isInGitHeader;
    private boolean isPrefixed;
    private String name = "";

    private DiffText(String diff) {
        boolean isColored =
                diff.indexOf('\033') >= 0 && COLORED_HEADER.matcher(diff).find();
        String plain = isColored ? COLOR.matcher(diff).replaceAll("") : diff;
        this.lines = List.of(plain.split(plain.contains("\n") ? "\n" : "\r", -1));
    }

    /** The diff of each commit, oldest first. Only a series, as {@code git format-patch} writes it, has several. */
    static List<String> commits(String diff) {
        DiffText text = new DiffText(diff);
        while (text.next < text.lines.size())
            text.header(text.lines.get(text.next++).stripTrailing());
        text.commits.add(text.out.toString());
        return text.commits;
    }

    private void header(String line) {
        Matcher hunk = HUNK.matcher(line);
        if (line.startsWith(GIT)) {
            gitHeader(line.substring(GIT.length()));
        } else if (line.startsWith("--- ")
                && peek(0).startsWith("+++ ")
                && (isInGitHeader || HUNK.matcher(peek(1)).lookingAt())) {
            names(line.substring(4), lines.get(next++).substring(4).stripTrailing());
        } else if (line.startsWith("+++ ") && HUNK.matcher(peek(0)).lookingAt()) {
            names(
                    line.substring(4).replaceFirst("^(\"?)b/", isInGitHeader && !isPrefixed ? "$1b/" : "$1a/"),
                    line.substring(4));
        } else if (hunk.lookingAt() && !name.isEmpty()) {
            isInGitHeader = false;
            body(hunk);
        } else if (line.startsWith("@@@") || line.startsWith("diff --cc ") || line.startsWith("diff --combined ")) {
            throw Patch.invalid("is the combined diff of a merge; send the diff against one parent");
        } else if (COMMIT.matcher(line).lookingAt()) {
            commits.add(out.toString());
            out.setLength(0);
            isInGitHeader = false;
            name = "";
        } else if (isInGitHeader && line.equals("GIT binary patch")) {
            out.append("Binary files differ\n");
            isInGitHeader = false;
        } else if (isInGitHeader) {
            out.append(line).append('\n');
        } else if (line.startsWith("@@ ") && !name.isEmpty()) {
            throw Patch.invalid("has a malformed hunk header in " + Patch.quote(name));
        }
    }

    private void gitHeader(String names) {
        int half = names.length() / 2;
        boolean isOneNameTwice =
                names.length() % 2 == 1 && names.substring(0, half).equals(names.substring(half + 1));
        isPrefixed = !isOneNameTwice && PREFIXED.matcher(names).lookingAt() && !isBareRename(names);
        isInGitHeader = true;
        name = names;
        String both = isOneNameTwice
                ? prefixed("a/", names.substring(0, half)) + " " + prefixed("b/", names.substring(half + 1))
                : names;
        out.append(GIT).append(both).append('\n');
    }

    /** Without prefixes, a move from the folder a/ to the folder b/ looks as if it had them. */
    private boolean isBareRename(String names) {
        for (int ahead = 0; ahead < 4; ahead++) {
            String line = peek(ahead).stripTrailing();
            if (line.startsWith("rename from ")) return names.startsWith(line.substring("rename from ".length()) + " ");
        }
        return false;
    }

    /** Outside git, {@code diff -r old new} has prefixes, and {@code diff a.ts.orig a.ts} has one file under two names. */
    private void names(String oldHeader, String newHeader) {
        String before = nameIn(oldHeader);
        String after = nameIn(newHeader);
        if (!isInGitHeader) {
            boolean isWhole = before.equals(Patch.NO_FILE) || after.equals(Patch.NO_FILE);
            isPrefixed = isWhole
                    ? before.matches("\"?a/.*") || after.matches("\"?b/.*")
                    : !before.equals(after)
                            && before.contains("/")
                            && tail(before).equals(tail(after));
            if (!isPrefixed && !isWhole) before = after;
            // With -N, diff gives a file that does not exist the time zero.
            if (EPOCH.matcher(oldHeader).find()) before = Patch.NO_FILE;
            else if (EPOCH.matcher(newHeader).find()) after = Patch.NO_FILE;
            out.append(GIT).append("a/- b/-\n");
        }
        name = after.equals(Patch.NO_FILE) ? before : after;
        if (isPrefixed) name = tail(name);
        out.append("--- ").append(isPrefixed ? before : prefixed("a/", before)).append('\n');
        out.append("+++ ").append(isPrefixed ? after : prefixed("b/", after)).append('\n');
    }

    /** A tab parts it from the file's time. */
    private static String nameIn(String header) {
        return header.split("\t", 2)[0];
    }

    private static String tail(String path) {
        return path.substring(path.indexOf('/') + 1);
    }

    private static String prefixed(String prefix, String name) {
        if (name.equals(Patch.NO_FILE)) return name;
        return name.startsWith("\"") ? "\"" + prefix + name.substring(1) : prefix + name;
    }

    /** Only the counts tell a removed Lua comment from the next file's header. */
    private void body(Matcher header) {
        int before = header.group(1) == null ? 1 : Integer.parseInt(header.group(1));
        int after = header.group(2) == null ? 1 : Integer.parseInt(header.group(2));
        out.append(header.group()).append('\n');
        while (before > 0 || after > 0 || peek(0).startsWith("\\")) {
            // Trimming a diff takes the empty lines of context from its end.
            if (next >= lines.size() && (before != after || before > 3)) throw broken(header, "is cut short");
            String line = peek(0);
            next++;
            if (line.isEmpty() || line.equals("\r")) line = " " + line;
            char mark = line.charAt(0);
            if (mark == ' ' || mark == '-') before--;
            if (mark == ' ' || mark == '+') after--;
            if (before < 0 || after < 0 || " -+\\".indexOf(mark) < 0)
                throw broken(header, next >= lines.size() ? "is cut short" : "has other lines than its header counts");
            out.append(line).append('\n');
        }
    }

    private InvalidRequest broken(Matcher header, String fault) {
        return Patch.invalid("is malformed: the hunk '" + header.group() + "' of " + Patch.quote(name) + " " + fault);
    }

    private String peek(int ahead) {
        return next + ahead < lines.size() ? lines.get(next + ahead) : "";
    }
}
