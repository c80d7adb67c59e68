package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.language.Caches;
import dev.tenon.luanext.binding.Binder;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Parser;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.Digests;
import dev.tenon.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of the bundle as the parse cache holds it. The fingerprints are empty where no cache needs them. */
public final class ParsedFile {
    private final BoundFile bound;
    private final String contentHash;
    private final String surfaceHash;
    private volatile @Nullable Outline outline;

    private ParsedFile(BoundFile bound, boolean keyed) {
        this.bound = bound;
        contentHash = keyed ? Digests.of(List.of(bound.file().text())) : "";
        surfaceHash = keyed ? Fingerprints.ofSurface(bound) : "";
    }

    /** Parses and binds a file, or takes it from the cache. */
    public static ParsedFile of(SourceFile file, Options options, Caches caches, Budget budget) {
        FileKind kind = FileKind.of(file.path());
        Target target = kind == FileKind.PLAIN ? options.target() : Target.AUTO;
        return caches.parsed(
                file,
                "luanext " + target + " " + budget.maxNesting(),
                ParsedFile.class,
                () -> new ParsedFile(
                        Binder.bind(Parser.parse(file, kind, target, budget), target, budget),
                        caches.enabled() && kind != FileKind.PLAIN));
    }

    public BoundFile bound() {
        return bound;
    }

    String contentHash() {
        return contentHash;
    }

    String surfaceHash() {
        return surfaceHash;
    }

    /** Only a bundle with annotations needs it. Two requests may each build it, and either result serves. */
    Outline outline(Budget budget) {
        Outline known = outline;
        if (known == null) {
            known = Outline.of(bound, budget);
            outline = known;
        }
        return known;
    }
}
