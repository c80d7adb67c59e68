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
 * @param before for a check of a patch, what became of the old version's diagnostics
 * @param packages those that were read from a registry, if there is one
 */
public record CheckAnswer(
        Findings findings,
        List<@Nullable TypeAt> types,
        List<SourceFile> declarations,
        List<String> skipped,
        Stats stats,
        @Nullable Before before,
        @Nullable List<PackageVersion> packages) {
    /** How many diagnostics of the version before a patch stay, and how many went. */
    public record Before(int unchanged, int mended) {}

    public CheckAnswer(
            Findings findings,
            List<@Nullable TypeAt> types,
            List<SourceFile> declarations,
            List<String> skipped,
            Stats stats) {
        this(findings, types, declarations, skipped, stats, null, null);
    }

    public CheckAnswer with(@Nullable Before earlier, @Nullable List<PackageVersion> read) {
        return new CheckAnswer(findings, types, declarations, skipped, stats, earlier, read);
    }

    /** Whether everything was checked and nothing is an error. */
    public boolean ok() {
        return findings.ok();
    }

    public List<Diagnostic> diagnostics() {
        return findings.diagnostics();
    }
}
