package dev.tenon.query;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.List;

/**
 * What must be known of a language's text before it is checked.
 *
 * @param lineEndings what may finish a half-written line, after its brackets are closed
 * @param blockEnding what closes a block that the file leaves open; empty if the parser does without
 */
public record Dialect(
        Comments comments, String nameSigns, List<String> lineEndings, String blockEnding, SyntaxCheck syntax) {
    /** How comments are written, and which of them document a declaration. */
    public enum Comments {
        /** Only a block that opens with two stars documents. */
        JSDOC("//", "/*", "*/"),
        SLASHES("//", "/*", "*/"),
        DASHES("--", "--[[", "]]");

        final String line;
        final String open;
        final String close;

        Comments(String line, String open, String close) {
            this.line = line;
            this.open = open;
            this.close = close;
        }
    }

    /** Parses a file. */
    public interface SyntaxCheck {
        List<Diagnostic> errors(SourceFile file, Budget budget);
    }

    boolean isNameAt(String text, int offset) {
        if (offset < 0 || offset >= text.length()) return false;
        char unit = text.charAt(offset);
        return Character.isLetterOrDigit(unit)
                || Character.isSurrogate(unit)
                || unit == '_'
                || nameSigns.indexOf(unit) >= 0;
    }

    /** The name that holds or touches an offset. It is empty if there is none. */
    Span nameAround(SourceFile file, int offset) {
        int start = offset;
        int end = offset;
        while (isNameAt(file.text(), start - 1)) start--;
        while (isNameAt(file.text(), end)) end++;
        return file.span(start, end);
    }
}
