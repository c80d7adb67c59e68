package dev.tenon.intake;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.language.Caches;
import java.util.List;
import java.util.function.Supplier;

/** Keeps what was found in the version before a patch. Every push to every pull request of one base asks for the same. */
record Baselines(Caches caches) {
    private static final int BYTES_PER_FILE = 200;
    private static final int BYTES_PER_DIAGNOSTIC = 1000;

    /** The key only finds a likely entry. Comparing the requests decides, and is quicker than hashing their text. */
    private record Known(CheckRequest request, List<Diagnostic> found) {}

    List<Diagnostic> of(CheckRequest request, Supplier<List<Diagnostic>> check) {
        int outline = request.options().hashCode();
        long bytes = 0;
        for (InputFile file : request.files()) {
            outline = 31 * (31 * outline + file.path().hashCode())
                    + file.content().length();
            bytes += BYTES_PER_FILE + file.content().length();
        }
        String key = "baseline " + outline;
        Known known = caches.checked(key, Known.class);
        if (known != null && known.request().equals(request)) return known.found();
        List<Diagnostic> found = check.get();
        bytes += (long) BYTES_PER_DIAGNOSTIC * found.size();
        if (found.stream().noneMatch(each -> each.category() == Category.LIMIT))
            caches.keepChecked(key, new Known(request, found), (int) Math.min(bytes, Integer.MAX_VALUE));
        return found;
    }
}
