package dev.tenon.luanext.query;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the name of a type in a Lua annotation, which is often too unfinished to have been parsed. */
final class AnnotationNames {
    private static final int LONGEST_LINE = 400;

    /** A tag, with all that comes before a type's name in it. A word and a space end the type, and start its description. */
    private static final Pattern BEFORE_TYPE = Pattern.compile(
            "---\\s*@(?:(?:type|return)\\s+|(?:param|alias|cast|field(?:\\s+(?:public|private|protected|package))?)\\s+\\S+\\s+|class\\s[^:]*:\\s*)"
                    + "(?:[^\\s|,:(<{]*+(?:\\s*+\\||[,:(<{])\\s*+)*+$");

    private AnnotationNames() {}

    /** The name, with its dots, that holds an offset. */
    static @Nullable Span typeAt(BoundFile bound, int offset) {
        SourceFile file = bound.file();
        String text = file.text();
        int start = offset;
        int end = offset;
        while (isPart(text, start - 1)) start--;
        while (isPart(text, end)) end++;
        int lineStart = file.lineStart(file.position(offset).line());
        if (start == end || start - lineStart > LONGEST_LINE) return null;
        return BEFORE_TYPE.matcher(text.substring(lineStart, start)).find() ? file.span(start, end) : null;
    }

    private static boolean isPart(String text, int offset) {
        if (offset < 0 || offset >= text.length()) return false;
        char unit = text.charAt(offset);
        return Character.isLetterOrDigit(unit) || unit == '_' || unit == '.';
    }
}
