package dev.tenon.http;

import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;

/** The one content coding that bodies and answers may have. */
final class Gzip {
    private static final int INFLATED_AT_ONCE = 1 << 15;

    private Gzip() {}

    static void refuseOtherEncodings(HttpFields headers) {
        String encoding = headers.get(HttpHeader.CONTENT_ENCODING);
        if (encoding != null && !isGzip(encoding) && !encoding.equalsIgnoreCase("identity"))
            throw new Problem(
                    Problem.Kind.UNSUPPORTED_ENCODING,
                    "'Content-Encoding' must be gzip, not " + Wording.quote(encoding));
    }

    /** No JSON text starts with gzip's mark, so a missing Content-Encoding does no harm. */
    static boolean packs(Body body, HttpFields headers) {
        boolean marked = body.length() >= 2 && body.bytes()[0] == (byte) 0x1f && body.bytes()[1] == (byte) 0x8b;
        return marked || isGzip(headers.get(HttpHeader.CONTENT_ENCODING));
    }

    static boolean isAccepted(HttpFields headers) {
        return headers.getQualityCSV(HttpHeader.ACCEPT_ENCODING).stream().anyMatch(Gzip::isGzip);
    }

    private static boolean isGzip(@Nullable String encoding) {
        return "gzip".equalsIgnoreCase(encoding) || "x-gzip".equalsIgnoreCase(encoding);
    }

    static void unpack(Body body, Consumer<ByteBuffer> sink) {
        byte[] piece = new byte[INFLATED_AT_ONCE];
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(body.bytes(), 0, body.length()), INFLATED_AT_ONCE)) {
            for (int count = in.read(piece); count >= 0; count = in.read(piece))
                sink.accept(ByteBuffer.wrap(piece, 0, count));
        } catch (IOException malformed) {
            throw new InvalidRequest("", "the body is not valid gzip, or is cut short");
        } catch (StackOverflowError tooMany) {
            // Java 17's stream calls itself once for each empty member.
            throw new InvalidRequest("", "the body's gzip has too many empty members");
        }
    }

    static byte[] pack(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(bytes.length / 4);
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }
}
