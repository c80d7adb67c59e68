package dev.tenon.typescript.program;

import dev.tenon.language.Job;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The options of one request: its own, over those of the bundle's tsconfig.json, over the defaults. */
public record Configuration(
        Options options, Lookup lookup, @Nullable Roots roots) {
    private static final Configuration DEFAULT = new Configuration(Options.defaults(), Lookup.defaults(), null);

    /** @param anchor where to report on an option of the request itself */
    public static Configuration of(Job job, SourceFile anchor) {
        SourceFile tsconfig = findTsconfig(job.bundle());
        if (tsconfig == null && job.options().isEmpty()) return DEFAULT;
        return new ConfigurationReader(job, anchor).read(tsconfig);
    }

    /** The one nearest to the root, outside node_modules. */
    private static @Nullable SourceFile findTsconfig(Bundle bundle) {
        SourceFile best = null;
        long bestDepth = Long.MAX_VALUE;
        for (SourceFile file : bundle.files()) {
            String path = file.path();
            if (!(path.equals("tsconfig.json") || path.endsWith("/tsconfig.json")) || path.contains("node_modules/"))
                continue;
            long depth = path.chars().filter(c -> c == '/').count();
            if (depth < bestDepth) {
                best = file;
                bestDepth = depth;
            }
        }
        return best;
    }
}
