package dev.tenon.typescript.config;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.resolve.Lookup;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One project's settings: the request's options, over those of a configuration file, over the defaults.
 *
 * @param file null for a bundle that has no configuration
 * @param types the packages whose declarations are global; {@code *} stands for all that are installed
 * @param javaScriptDepth how many installed packages deep JavaScript is read for its types
 */
public record Configuration(
        @Nullable SourceFile file,
        Options options,
        Lookup lookup,
        Detection detection,
        int javaScriptDepth,
        List<Mention> types,
        RootFiles roots,
        List<Mention> references) {
    /** The values of {@code moduleDetection}. */
    public enum Detection {
        LEGACY,
        AUTO,
        FORCE
    }

    /** A name or a path in the settings, and where it stands. The place is looked up only for an error. */
    public record Mention(String text, Supplier<Span> place) {}

    /** For a project that is loaded and kept. The place of a mention holds on to the whole request that read it. */
    public Configuration withoutMentions() {
        Span nowhere = new SourceFile("", "").span(0, 0);
        RootFiles none = new RootFiles(List.of(), List.of(), List.of(), () -> nowhere);
        return new Configuration(file, options, lookup, detection, javaScriptDepth, List.of(), none, List.of());
    }

    public Configuration withOptions(Options other) {
        return new Configuration(file, other, lookup, detection, javaScriptDepth, types, roots, references);
    }
}
