package dev.tenon.typescript.parser;

import dev.tenon.source.SourceFile;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.Directive;
import dev.tenon.typescript.syntax.Reference;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments that instruct the checker. */
final class Comments {
    /** A setting in a comment that leads a file: {@code ts-nocheck}, {@code ts-check}, or one of JSX. Its name is in lower case. */
    record Pragma(String name, String value) {}

    private static final Pattern CHECKING = Pattern.compile("@(ts-(?:no)?check)(?![\\w-])");
    private static final Pattern OF_JSX =
            Pattern.compile("(?i)@(jsx(?:Frag|ImportSource|Runtime)?)[ \\t]++([^\\s*]++)");
    private static final Pattern MODE = Pattern.compile("\\sresolution-mode\\s*+=\\s*+[\"'](\\w++)");

    private static final Pattern REFERENCE = Pattern.compile("///\\s*<reference\\s");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s(path|types|lib)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

    private final SourceFile file;
    private final String text;
    private final Findings findings;

    Comments(SourceFile file, Findings findings) {
        this.file = file;
        this.text = file.text();
        this.findings = findings;
    }

    void line(int start, int end, boolean leadsFile) {
        int at = start + 2;
        if (at < end && text.charAt(at) == '/') at++;
        while (at < end && Characters.isSpace(text.charAt(at))) at++;
        directive(at, start, end);
        if (!leadsFile) return;
        Matcher checking = CHECKING.matcher(text).region(at, end);
        if (checking.lookingAt())
            findings.add(new Pragma("ts-check", String.valueOf(checking.group(1).equals("ts-check"))));
        if (text.startsWith("<reference", at)) reference(start, end);
    }

    void leadingBlock(int start, int end) {
        Matcher pragma = OF_JSX.matcher(text).region(start, end);
        while (pragma.find()) findings.add(new Pragma(pragma.group(1).toLowerCase(Locale.ROOT), pragma.group(2)));
    }

    /** Only the last line of a block comment can hold a directive. */
    void block(int lastLineStart, int end) {
        int at = lastLineStart;
        while (at < end && Characters.isSpace(text.charAt(at))) at++;
        while (at < end && (text.charAt(at) == '/' || text.charAt(at) == '*')) at++;
        while (at < end && Characters.isSpace(text.charAt(at))) at++;
        directive(at, lastLineStart, end);
    }

    private void directive(int at, int start, int end) {
        if (at >= end || text.charAt(at) != '@') return;
        boolean expects = text.startsWith("@ts-expect-error", at);
        if (expects || text.startsWith("@ts-ignore", at)) findings.add(new Directive(expects, file.span(start, end)));
    }

    private void reference(int start, int end) {
        String comment = text.substring(start, end);
        if (!REFERENCE.matcher(comment).lookingAt() || !comment.contains("/>")) return;
        Matcher attribute = ATTRIBUTE.matcher(comment);
        if (attribute.find()) {
            int value = attribute.group(2) != null ? 2 : 3;
            Matcher mode = MODE.matcher(comment);
            findings.add(new Reference(
                    Reference.Target.valueOf(attribute.group(1).toUpperCase(Locale.ROOT)),
                    attribute.group(value),
                    mode.find() ? mode.group(1) : null,
                    file.span(start + attribute.start(value), start + attribute.end(value))));
        } else if (!comment.contains("no-default-lib")) {
            findings.syntaxError(
                    start, end, SyntaxError.MALFORMED_REFERENCE, "a reference needs a 'path', 'types' or 'lib'");
        }
    }
}
