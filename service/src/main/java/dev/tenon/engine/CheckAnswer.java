package dev.tenon.engine;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.TypeAt;
import dev.tenon.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check found.
 *
 * @param types one for each query, null where there is none
 * @param declarations the modules' exports as declaration files, if the option {@code emitDeclarations} is set
 * @param skipped the paths, other than of JSON and Markdown, that are in none of the request's languages
 */
public record CheckAnswer(
        Findings findings,
        List<@Nullable TypeAt> types,
        List<SourceFile> declarations,
        List<String> skipped,
        Stats stats) {
    /** Whether everything was checked and nothing is an error. */
    public boolean ok() {
        return findings.ok();
    }

    public List<Diagnostic> diagnostics() {
        return findings.diagnostics();
    }
}
