package dev.tenon.source;

/** A stretch of a file, as offsets. The end is exclusive. */
public record Span(SourceFile file, int start, int end) implements Comparable<Span> {
    public String text() {
        return file.text().substring(start, end);
    }

    public Position startPosition() {
        return file.position(start);
    }

    public Position endPosition() {
        return file.position(end);
    }

    @Override
    public int compareTo(Span other) {
        int byPath = file == other.file ? 0 : file.path().compareTo(other.file.path());
        if (byPath != 0) return byPath;
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(end, other.end);
    }
}
