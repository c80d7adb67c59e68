package dev.tenon.luanext.values;

import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.List;

/** The edits that mend common faults. */
public final class Fixes {
    /** Fits any type, and fails loudly until it is replaced. */
    public static final String PLACEHOLDER = "error(\"not implemented\")";

    private Fixes() {}

    public static Fix assertion(Span value) {
        SourceFile file = value.file();
        return new Fix(
                "Assert that it is not nil",
                List.of(
                        new Edit(file.span(value.start(), value.start()), "assert("),
                        new Edit(file.span(value.end(), value.end()), ")")));
    }
}
