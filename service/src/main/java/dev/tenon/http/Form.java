package dev.tenon.http;

import dev.tenon.language.InvalidRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** A multipart form as a stream, which gives one part's content at a time. The servlet API would write parts to disk. */
final class Form extends InputStream {
    private static final int MOST_PARTS = 16;
    private static final int LONGEST_HEADERS = 8192;
    private static final int LONGEST_BOUNDARY = 200;
    private static final int PIECE = 1 << 16;

    private final InputStream body;
    private final MultiPart.Parser parser;

    /** What the parser has found and nobody has taken: a part's name, or a piece of content. */
    private final Queue<Object> found = new ArrayDeque<>();

    private boolean isComplete;
    private boolean isAtEnd;

    /** The body tells of its own failure with an unchecked exception. */
    Form(InputStream body, HttpFields headers) {
        this.body = body;
        this.parser = new MultiPart.Parser(boundaryOf(headers.get(HttpHeader.CONTENT_TYPE)), new Listener());
        parser.setMaxParts(MOST_PARTS);
        parser.setPartHeadersMaxLength(LONGEST_HEADERS);
    }

    static boolean isAnnounced(HttpFields headers) {
        String type = headers.get(HttpHeader.CONTENT_TYPE);
        return type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/");
    }

    private static String boundaryOf(String contentType) {
        try {
            String boundary = MultiPart.extractBoundary(contentType);
            if (boundary != null && boundary.matches("[ -~]{1," + LONGEST_BOUNDARY + "}")) return boundary;
        } catch (IllegalArgumentException malformed) {
            // Told below, like a missing one.
        }
        throw new InvalidRequest("", "the form's 'Content-Type' names no boundary");
    }

    /** Moves to the next part, and gives its name; null at the end. */
    @Nullable
    String nextPart() {
        while (peek() instanceof ByteBuffer) found.remove();
        return (String) found.poll();
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        if (!(peek() instanceof ByteBuffer piece)) return -1;
        int count = Math.min(length, piece.remaining());
        piece.get(bytes, offset, count);
        if (!piece.hasRemaining()) found.remove();
        return count;
    }

    private @Nullable Object peek() {
        while (found.isEmpty() && !isAtEnd) {
            try {
                // The parser may hold on to a chunk's end, so each has an array of its own.
                byte[] piece = body.readNBytes(PIECE);
                isAtEnd = piece.length < PIECE;
                parser.parse(Content.Chunk.from(ByteBuffer.wrap(piece), isAtEnd));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        if (found.isEmpty() && !isComplete) throw new InvalidRequest("", "the form is malformed or cut short");
        return found.peek();
    }

    private final class Listener extends MultiPart.AbstractPartsListener {
        @Override
        public void onPartHeaders() {
            found.add(getName() == null ? "" : getName());
        }

        @Override
        public void onPartContent(Content.Chunk chunk) {
            if (chunk.hasRemaining()) found.add(chunk.getByteBuffer().slice());
        }

        @Override
        public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {}

        @Override
        public void onComplete() {
            isComplete = true;
        }

        @Override
        public void onFailure(Throwable malformed) {
            isAtEnd = true;
        }
    }
}
