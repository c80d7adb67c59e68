package dev.tenon.testing;

import dev.tenon.catalogue.Section.Fence;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.report.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A diagnostic that a comment on its line announces: {@code -- error: [code] "part of the message"}.
 *
 * @param line in the fence's text, from 1
 */
record Expectation(Fence fence, int line, String severity, String code, String words) {
    private static final Pattern COMMENT = Pattern.compile("(?:--|//) *(?=(?:error|warning|info): \\[)");
    private static final Pattern ONE =
            Pattern.compile("(error|warning|info): \\[([\\w-]+)](?: +\"((?:\\\\.|[^\"\\\\])*)\")?");

    static List<Expectation> in(Fence fence) {
        List<Expectation> expected = new ArrayList<>();
        List<String> lines = fence.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher comment = COMMENT.matcher(lines.get(i));
            if (!comment.find()) continue;
            Matcher one = ONE.matcher(lines.get(i).substring(comment.end()));
            while (one.find()) {
                String words = one.group(3) == null ? "" : one.group(3).replace("\\\"", "\"");
                expected.add(new Expectation(fence, i + 1, one.group(1), one.group(2), words));
            }
        }
        return expected;
    }

    /** The words may stand in the message or in one of its reasons. */
    boolean isMetBy(Diagnostic found) {
        return found.span().startPosition().line() == line
                && found.code().id().equals(code)
                && Json.id(found.severity()).equals(severity)
                && (found.message().contains(words)
                        || found.reasons().stream()
                                .anyMatch(reason -> reason.message().contains(words)));
    }

    @Override
    public String toString() {
        return "line " + (fence.line() + line) + ": missing " + severity + " [" + code + "]"
                + (words.isEmpty() ? "" : " \"" + words + "\"");
    }
}
