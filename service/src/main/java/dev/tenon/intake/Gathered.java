package dev.tenon.intake;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.Findings;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.PackageVersion;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a request reads, ready for a worker.
 *
 * @param packages those that were read from the registry; null where there is none
 * @param unavailable why each package that was needed could not be had, by name
 */
public record Gathered(
        List<InputFile> files, @Nullable List<PackageVersion> packages, Map<String, String> unavailable) {
    /** Files that need nothing more. */
    public static Gathered of(List<InputFile> files) {
        return new Gathered(files, null, Map.of());
    }

    public long bytes() {
        return files.stream().mapToLong(file -> file.content().length()).sum();
    }

    /** The findings of work that checks no file, with one more for each unavailable package. */
    public Findings explain(Findings findings) {
        if (unavailable.isEmpty()) return findings;
        List<Diagnostic> all = explain(findings.diagnostics());
        return new Findings(
                all,
                findings.omitted(),
                (int) all.stream().filter(Diagnostic::isError).count(),
                false);
    }

    /** Puts one diagnostic for each unavailable package in the place of those that its absence may have caused. */
    public List<Diagnostic> explain(List<Diagnostic> found) {
        return unavailable.isEmpty() ? found : new MissingPackages(files, unavailable).explain(found);
    }
}
