package dev.tenon.diagnostic;

import dev.tenon.source.Span;
import java.util.List;

/** Edits that together make a diagnostic go away. */
public record Fix(String title, List<Edit> edits) {
    public Fix {
        title = Elision.of(title);
    }

    public static Fix of(String title, Span span, String text) {
        return new Fix(title, List.of(new Edit(span, text)));
    }

    /** Mends a misspelt name. */
    public static Fix changeTo(Span span, String name) {
        return of("Change to '" + name + "'", span, name);
    }
}
