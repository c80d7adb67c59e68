package dev.tenon.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file in a bundle. Two are equal when their path and text are. */
public final class SourceFile {
    private final String path;
    private final String text;
    private volatile int @Nullable [] lineStarts;

    /** The path must be normal (see {@link BundlePaths}), and the text free of a byte-order mark. */
    public SourceFile(String path, String text) {
        this.path = path;
        this.text = text;
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    public int lineCount() {
        return lineStarts().length;
    }

    /** The offset at which a line, counted from 1, starts. */
    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** The offset at which a line ends, before its line break. */
    public int lineEnd(int line) {
        if (line == lineCount()) return text.length();
        int next = lineStart(line + 1);
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    public Position position(int offset) {
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, offset - starts[line] + 1);
    }

    /** The offset of a position, or -1 if the file has no such place. */
    public int offset(Position position) {
        if (position.line() < 1 || position.line() > lineCount() || position.column() < 1) return -1;
        int start = lineStart(position.line());
        return position.column() - 1 <= lineEnd(position.line()) - start ? start + position.column() - 1 : -1;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = findLineStarts(text);
            lineStarts = starts;
        }
        return starts;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[text.length() / 32 + 2];
        int count = 1;
        // Every request counts its lines, and indexOf is several times faster than a loop over the characters.
        int feed = text.indexOf('\n');
        int carriage = text.indexOf('\r');
        while (feed >= 0 || carriage >= 0) {
            boolean carriageAlone = carriage >= 0 && (feed < 0 || carriage + 1 < feed);
            int next = (carriageAlone ? carriage : feed) + 1;
            if (count == starts.length) starts = Arrays.copyOf(starts, count * 2);
            starts[count++] = next;
            if (feed >= 0 && feed < next) feed = text.indexOf('\n', next);
            if (carriage >= 0 && carriage < next) carriage = text.indexOf('\r', next);
        }
        return Arrays.copyOf(starts, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof SourceFile file && path.equals(file.path) && text.equals(file.text));
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path;
    }
}
