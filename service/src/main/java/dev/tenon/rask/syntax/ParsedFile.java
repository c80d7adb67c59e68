package dev.tenon.rask.syntax;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Set;

/**
 * All that can be known of a file without looking at another.
 *
 * @param problems syntax errors, or the limit that ended the parse
 * @param hasMain whether it declares {@code main} or has statements at its top level
 */
public record ParsedFile(
        SourceFile source, List<Decl> declarations, List<Diagnostic> problems, boolean hasMain, Spellings spellings) {
    /**
     * The signs from which a file's edition is told.
     *
     * @param older a {@code const} inside a block, or {@code ()} as a type
     * @param wrapperNames which of {@code Some}, {@code None}, {@code Ok} and {@code Err} it uses unqualified
     */
    public record Spellings(boolean mut, boolean older, Set<String> wrapperNames) {}
}
