package dev.tenon.http;

import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Splits a multipart form in memory. The servlet API would write large parts to disk. */
final class Form extends MultiPart.AbstractPartsListener {
    private static final int MOST_PARTS = 16;
    private static final int LONGEST_HEADERS = 8192;
    private static final int LONGEST_BOUNDARY = 200;

    private final Map<String, Body> parts = new LinkedHashMap<>();
    private final List<ByteBuffer> pieces = new ArrayList<>();
    private final List<String> known;
    private @Nullable RuntimeException refusal;
    private boolean isComplete;

    private Form(List<String> known) {
        this.known = known;
    }

    static boolean isAnnounced(HttpFields headers) {
        String type = headers.get(HttpHeader.CONTENT_TYPE);
        return type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/");
    }

    /** The parts by name, each a copy. */
    static Map<String, Body> parts(Body body, HttpFields headers, List<String> known, LongConsumer memory) {
        String boundary = boundaryOf(headers.get(HttpHeader.CONTENT_TYPE));
        memory.accept(body.length());
        Form form = new Form(known);
        MultiPart.Parser parser = new MultiPart.Parser(boundary, form);
        parser.setMaxParts(MOST_PARTS);
        parser.setPartHeadersMaxLength(LONGEST_HEADERS);
        parser.parse(Content.Chunk.from(ByteBuffer.wrap(body.bytes(), 0, body.length()), true));
        if (form.refusal != null) throw form.refusal;
        if (!form.isComplete) throw new InvalidRequest("", "the form is malformed or cut short");
        return form.parts;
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

    @Override
    public void onPartContent(Content.Chunk chunk) {
        pieces.add(chunk.getByteBuffer().slice());
    }

    /** The parser swallows what a listener throws. */
    @Override
    public void onPart(@Nullable String given, @Nullable String fileName, HttpFields headers) {
        String name = given == null ? "" : given;
        ByteBuffer whole = ByteBuffer.allocate(
                pieces.stream().mapToInt(ByteBuffer::remaining).sum());
        pieces.forEach(whole::put);
        pieces.clear();
        if (refusal != null) return;
        if (!known.contains(name)) {
            String hint = Wording.hint(name, known);
            refusal = new InvalidRequest(
                    "",
                    "the form has the unknown part " + Wording.quote(name)
                            + (hint.isEmpty() ? "; its parts are " + String.join(", ", known) : hint));
        } else if (parts.put(name, new Body(whole.array(), whole.capacity())) != null) {
            refusal = new InvalidRequest("", "the form has the part '" + name + "' twice");
        }
    }

    @Override
    public void onComplete() {
        isComplete = true;
    }
}
