package dev.tenon.typescript;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.CheckKeys;
import dev.tenon.typescript.program.Sources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reuses what checking a file gave, while the file and all that it can see of others are unchanged. */
final class CheckedFiles {
    private static final int BYTES_PER_DIAGNOSTIC = 1000;
    /** tsc's numbers for errors whose place depends on where the check of a cycle began. */
    private static final Set<Integer> OF_CYCLES =
            Set.of(2303, 2310, 2313, 2456, 2502, 2506, 2577, 2716, 4109, 4110, 7022, 7023, 7024);

    private record Found(List<Diagnostic> diagnostics) {}

    private final Caches caches;
    private final CheckKeys keys;
    private final Sources sources;
    private final Map<BoundFile, List<Diagnostic>> reused = new HashMap<>();

    CheckedFiles(Caches caches, CheckKeys keys, Sources sources) {
        this.caches = caches;
        this.keys = keys;
        this.sources = sources;
    }

    /** Whether an earlier check of the file still holds. */
    boolean reuse(BoundFile file) {
        Found found = caches.checked(keys.keyOf(file), Found.class);
        if (found == null || !found.diagnostics.stream().allMatch(this::pointsAtCurrentText)) return false;
        reused.put(file, found.diagnostics);
        return true;
    }

    private boolean pointsAtCurrentText(Diagnostic diagnostic) {
        return diagnostic.related().stream().allMatch(related -> isCurrent(related.span()))
                && diagnostic.fixes().stream()
                        .flatMap(fix -> fix.edits().stream())
                        .allMatch(edit -> isCurrent(edit.span()));
    }

    private boolean isCurrent(Span span) {
        SourceFile current = sources.job().bundle().file(span.file().path());
        return current == null || current.equals(span.file());
    }

    /** Null for a file that was checked in this request. */
    @Nullable
    List<Diagnostic> reused(BoundFile file) {
        return reused.get(file);
    }

    /** Whether what this request found would have been found whatever was checked before it. */
    boolean isRepeatable() {
        List<Diagnostic> all = sources.reported();
        return !sources.isFull()
                && all.stream()
                        .noneMatch(found -> found.category() == Category.LIMIT || OF_CYCLES.contains(found.tsc()));
    }

    void keep(BoundFile file, List<Diagnostic> found) {
        // A diagnostic holds on to the text that it points into.
        int held = found.isEmpty() ? 0 : 2 * file.source().text().length();
        caches.keepChecked(
                keys.keyOf(file), new Found(List.copyOf(found)), 100 + held + BYTES_PER_DIAGNOSTIC * found.size());
    }
}
