package dev.tenon.typescript.parser;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.syntax.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a doc comment into tags. It makes no node, and takes whatever it cannot read for prose. */
final class DocScanner {
    private static final Set<String> WITH_SUBJECT =
            Set.of("param", "arg", "argument", "property", "prop", "typedef", "callback", "template");
    private static final Pattern SUBJECT =
            Pattern.compile("(?:[\\p{javaJavaIdentifierPart}-]++|\\[]|\\.(?=\\p{javaJavaIdentifierStart}))++");

    private final SourceFile file;
    private final String text;

    DocScanner(SourceFile file) {
        this.file = file;
        this.text = file.text();
    }

    /** An at sign starts a tag after space or at the start of a line, unless it is inside backquotes. */
    List<DocTag> tags(int commentStart, int commentEnd) {
        List<DocTag> tags = new ArrayList<>();
        int end = commentEnd - 2;
        int open = -1;
        boolean leadsLine = true;
        boolean isQuoted = false;
        for (int at = commentStart + 3; at < end; at++) {
            char c = text.charAt(at);
            if (c == '@'
                    && !isQuoted
                    && (leadsLine || Characters.isSpace(text.charAt(at - 1)))
                    && Characters.isNameStart(text.charAt(at + 1))) {
                if (open >= 0) tags.add(tag(open, at));
                open = at;
            }
            isQuoted = !Characters.isLineBreak(c) && isQuoted != (c == '`');
            leadsLine = Characters.isLineBreak(c) || (leadsLine && (c == '*' || Characters.isSpace(c)));
        }
        if (open >= 0) tags.add(tag(open, end));
        return tags;
    }

    private DocTag tag(int start, int end) {
        int body = start + 1;
        while (body < end && (Characters.isNamePart(text.charAt(body)) || text.charAt(body) == '-')) body++;
        String name = text.substring(start + 1, body);
        Span type = braces(skipMargins(body, end), end);
        int at = skipMargins(type == null ? body : Math.min(type.end() + 1, end), end);
        if (!WITH_SUBJECT.contains(name)) return new DocTag(name, start, body, end, type, "", at, false);
        boolean isBracketed = at < end && text.charAt(at) == '[';
        int subjectStart = isBracketed ? skipMargins(at + 1, end) : at;
        if (subjectStart < end && text.charAt(subjectStart) == '`') subjectStart++;
        Matcher subject = SUBJECT.matcher(text).region(subjectStart, end);
        String named = subject.lookingAt() ? subject.group() : "";
        if (type == null && !named.isEmpty() && !name.equals("template")) {
            int after = isBracketed
                    ? closing(at, end, '[', ']') + 1
                    : subject.end() + (text.charAt(subject.end()) == '`' ? 1 : 0);
            type = after > 0 ? braces(skipMargins(after, end), end) : null;
        }
        return new DocTag(
                name,
                start,
                body,
                end,
                type,
                named,
                type == null && name.equals("template") ? at : subjectStart,
                isBracketed);
    }

    /** What is inside the braces that open here. Without a closing one, that is the rest of the line. */
    private @Nullable Span braces(int open, int end) {
        if (open >= end || text.charAt(open) != '{' || text.startsWith("@link", open + 1)) return null;
        int close = closing(open, end, '{', '}');
        return file.span(open + 1, close >= 0 ? close : lineEnd(open, end));
    }

    /** The bracket that closes the one at an offset, or -1. */
    int closing(int open, int end, char opens, char closes) {
        int depth = 0;
        for (int at = open; at < end; at++) {
            char c = text.charAt(at);
            if (c == '"' || c == '\'') at = stringEnd(at, end);
            else if (c == opens) depth++;
            else if (c == closes && --depth == 0) return at;
        }
        return -1;
    }

    /** A quote with no partner on its line is an apostrophe. */
    private int stringEnd(int open, int end) {
        for (int at = open + 1; at < end && !Characters.isLineBreak(text.charAt(at)); at++) {
            if (text.charAt(at) == '\\') at++;
            else if (text.charAt(at) == text.charAt(open)) return at;
        }
        return open;
    }

    int lineEnd(int from, int end) {
        int at = from;
        while (at < end && !Characters.isLineBreak(text.charAt(at))) at++;
        return at;
    }

    /** Skips space, with the stars that lead lines. */
    int skipMargins(int from, int end) {
        boolean leadsLine = false;
        int at = from;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (Characters.isLineBreak(c)) leadsLine = true;
            else if (c == '*' && leadsLine) leadsLine = false;
            else if (!Characters.isSpace(c)) break;
        }
        return at;
    }
}
