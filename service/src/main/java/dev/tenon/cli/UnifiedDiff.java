package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads which lines a diff adds or changes, as {@code git diff} prints it. */
final class UnifiedDiff {
    private static final Pattern HUNK = Pattern.compile("@@ -\\d+(?:,\\d+)? \\+(\\d{1,9})(?:,(\\d{1,9}))? @@");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3}|.)");
    private static final Pattern COLOR = Pattern.compile("\033\\[[\\d;]*m");

    /** Git puts two different letters before a file's two names: a and b, or those of {@code diff.mnemonicPrefix}. */
    private static final Pattern PREFIXES = Pattern.compile("diff --git \"?(\\w/).*? \"?(?!\\1)(\\w/)");

    private UnifiedDiff() {}

    static Map<String, List<CheckRequest.Lines>> addedLines(String diff) {
        Map<String, List<CheckRequest.Lines>> added = new TreeMap<>();
        List<CheckRequest.Lines> ofFile = new ArrayList<>();
        String prefix = "b/";
        int next = 0;
        int end = 0;
        for (String line : COLOR.matcher(diff).replaceAll("").split(diff.contains("\n") ? "\r?\n" : "\r", -1)) {
            Matcher hunk = HUNK.matcher(line);
            if (next < end) {
                if (line.startsWith("+")) add(ofFile, next);
                if (!line.startsWith("-") && !line.startsWith("\\")) next++;
            } else if (line.startsWith("diff --git ")) {
                Matcher prefixes = PREFIXES.matcher(line);
                prefix = prefixes.lookingAt() ? prefixes.group(2) : "";
            } else if (line.startsWith("+++ ")) {
                ofFile = added.computeIfAbsent(path(line.substring(4), prefix), unused -> new ArrayList<>());
            } else if (hunk.lookingAt()) {
                next = Integer.parseInt(hunk.group(1));
                end = next + (hunk.group(2) == null ? 1 : Integer.parseInt(hunk.group(2)));
            }
        }
        if (added.isEmpty() && !diff.isBlank() && !diff.contains("diff --git "))
            throw new UsageError("--diff takes a unified diff, as 'git diff' prints it");
        return added;
    }

    private static void add(List<CheckRequest.Lines> stretches, int line) {
        boolean continues =
                !stretches.isEmpty() && stretches.get(stretches.size() - 1).last() == line - 1;
        stretches.add(new CheckRequest.Lines(
                continues ? stretches.remove(stretches.size() - 1).first() : line, line));
    }

    /** Git quotes an unusual name, and writes its bytes beyond ASCII in octal. */
    private static String path(String header, String prefix) {
        String name = header.replaceFirst("\t.*", "").stripTrailing();
        if (name.length() > 1 && name.startsWith("\"")) {
            String bytes = new String(
                    name.substring(1, name.length() - 1).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            String plain =
                    ESCAPE.matcher(bytes).replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1))));
            name = new String(plain.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        }
        return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }

    private static String unescaped(String escape) {
        if (escape.length() == 3) return Character.toString(Integer.parseInt(escape, 8));
        return escape.equals("t") ? "\t" : escape;
    }
}
