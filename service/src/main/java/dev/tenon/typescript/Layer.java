package dev.tenon.typescript;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.typescript.binding.BoundFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A checker that holds the types of one set of {@link Dependencies}, between the library and the request.
 *
 * <p>Resolving all their types would cost far more than any project uses. So the layer learns from a request: that one is
 * not rolled back, and all that it resolved stays. Its own files are then spent. Their syntax is dropped from the cache and
 * never given to this checker again, so what is known of them can be reached by nothing.
 */
final class Layer {
    /** A small request teaches little, so some later ones are learnt from too. */
    private static final Set<Integer> LEARNING_USES = Set.of(4, 16, 64, 256);

    private static final int SMALL_REQUEST = 32 << 10;

    final Checker checker;
    /** What was found in each of the dependencies that was checked. */
    final Map<BoundFile, List<Diagnostic>> found = new HashMap<>();

    final Set<BoundFile> spent = new HashSet<>();
    long bytes;

    private long largestLearnt = -1;
    private int uses;

    Layer(Checker checker) {
        this.checker = checker;
    }

    boolean isNew() {
        return largestLearnt < 0;
    }

    /** Counts a use, and tells whether to learn from it. The sizes are of the project's own text. */
    boolean learnsFrom(long changedSize, long wholeSize) {
        boolean learns = isNew()
                || changedSize > 2 * largestLearnt + SMALL_REQUEST
                || (LEARNING_USES.contains(++uses) && wholeSize < SMALL_REQUEST);
        if (learns) largestLearnt = Math.max(largestLearnt, changedSize);
        return learns;
    }
}
