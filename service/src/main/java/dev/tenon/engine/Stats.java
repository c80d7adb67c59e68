package dev.tenon.engine;

import dev.tenon.source.SourceFile;
import java.util.List;

/**
 * How much was read, and how long it took.
 *
 * @param language the one language of the request, or {@code mixed}
 */
public record Stats(String language, int files, int lines, long nanos) {
    static Stats of(String language, List<SourceFile> files, Sessions sessions, long startNanos) {
        int lines = 0;
        for (SourceFile file : files) lines += sessions.linesOf(file);
        return new Stats(language, files.size(), lines, System.nanoTime() - startNanos);
    }
}
