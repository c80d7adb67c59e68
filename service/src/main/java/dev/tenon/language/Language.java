package dev.tenon.language;

import dev.tenon.diagnostic.Code;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.List;
import java.util.Map;

/** One language. An instance is shared by all workers, and holds only what never changes, such as its parsed library. */
public interface Language {
    /** The name in requests, in lower case. */
    String name();

    List<String> aliases();

    /** The extensions of the files that it checks, in lower case with the dot. */
    List<String> extensions();

    /** The extensions of further files that it may check in a request with these paths, such as JavaScript's. */
    default List<String> furtherExtensions(List<String> paths, Selection selection, Map<String, Object> options) {
        return List.of();
    }

    /** Whether a file of this name configures it, and so is gathered with the sources. */
    default boolean isConfiguration(String name) {
        return false;
    }

    /**
     * Reads from a workspace all that a request needs: what is read here becomes the bundle. It runs before a worker is taken, on a
     * stack of {@link dev.tenon.budget.Budget#STACK_BYTES}, and reports nothing.
     */
    default void reach(Workspace workspace, Reach reach) {
        reach.sources().forEach(workspace::read);
    }

    /** Whether {@link #reach} goes on to the same files from either text of one file. False where that is not known. */
    default boolean asksForTheSame(SourceFile before, SourceFile after, Reach reach) {
        return false;
    }

    /** Whether a file can stand for a library's API in a comparison. */
    default boolean isEntry(String path) {
        return extensions().stream().anyMatch(extension -> BundlePaths.hasExtension(path, extension));
    }

    /** The same as {@link #reach}, for what a comparison reads from one entry. */
    default void reachApi(Workspace workspace, Reach reach, SourceFile entry, Side side) {
        reach(workspace, reach);
    }

    /** The keys that it takes in a request's {@code options}. */
    List<OptionInfo> options();

    /** Whether a request may hold this option: one of {@link #options}, or one that is accepted and has no effect. */
    default boolean takesOption(String name) {
        return options().stream().anyMatch(option -> option.name().equals(name));
    }

    /** The options without which it would pass over a file that an editor asks about. */
    default Map<String, Object> optionsToRead(String path) {
        return Map.of();
    }

    /** The codes that only this language reports. */
    List<Code> codes();

    Session openSession(Caches caches);
}
