package dev.tenon.engine;

import dev.tenon.source.SourceFile;
import java.util.List;

/**
 * How much was read, and how long it took.
 *
 * @param language the one language of the request, or {@code mixed}
 */
public record Stats(String language, int files, int lines, long nanos) {
    static Stats of(String language, List<SourceFile> files, long startNanos) {
        int lines = 0;
        for (SourceFile file : files) {
            int count = file.lineCount();
            lines += file.lineStart(count) == file.text().length() ? count - 1 : count;
        }
        return new Stats(language, files.size(), lines, System.nanoTime() - startNanos);
    }
}
