package dev.tenon.http;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.TooLarge;
import dev.tenon.language.InvalidRequest;
import dev.tenon.report.Json;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.eclipse.jetty.util.URIUtil;
import org.jspecify.annotations.Nullable;

/** A refusal, sent as RFC 9457 says. */
final class Problem extends RuntimeException {
    static final String CONTENT_TYPE = "application/problem+json";

    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final int status;
    private final long retryAfterSeconds;

    /** The kinds of problem. A kind's name is also the outcome in the metrics. */
    enum Kind {
        INVALID_REQUEST(400, "The request is not valid"),
        UNAUTHORIZED(401, "A bearer token is needed"),
        NOT_FOUND(404, "There is no such thing"),
        METHOD_NOT_ALLOWED(405, "The route does not take this method"),
        TOO_SLOW(408, "The body did not arrive in time"),
        TOO_LARGE(413, "The request is over a limit"),
        UNSUPPORTED_ENCODING(415, "The body's encoding is not supported"),
        RATE_LIMITED(429, "Too many requests"),
        FAULT(500, "A fault in Tenon"),
        BUSY(503, "The service cannot take the request now");

        private final int status;
        private final String title;

        Kind(int status, String title) {
            this.status = status;
            this.title = title;
        }
    }

    Problem(Kind kind, String detail) {
        this(kind, kind.status, detail, null, kind == Kind.BUSY ? 1 : 0);
    }

    private Problem(Kind kind, int status, String detail, @Nullable Throwable cause, long retryAfterSeconds) {
        super(detail, cause, false, false);
        this.kind = kind;
        this.status = status;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    static Problem rateLimited(String detail, long retryAfterSeconds) {
        return new Problem(Kind.RATE_LIMITED, Kind.RATE_LIMITED.status, detail, null, retryAfterSeconds);
    }

    /** For a refusal that the web server made itself. */
    static Problem ofStatus(int status, String detail) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> each.status == status)
                .findFirst()
                .orElse(Kind.INVALID_REQUEST);
        return new Problem(kind, status, detail, null, kind == Kind.BUSY ? 1 : 0);
    }

    static Problem of(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) return of(failure.getCause());
        if (failure instanceof Problem problem) return problem;
        if (failure instanceof OutOfMemoryError) return of(new Overloaded(Overloaded.Shortage.HEAP));
        Kind kind = kindOf(failure);
        String detail = kind == Kind.FAULT
                ? "a fault in Tenon ended this request; the service's log names it by the request's id"
                : String.valueOf(failure.getMessage());
        return new Problem(kind, kind.status, detail, failure, kind == Kind.BUSY ? 1 : 0);
    }

    private static Kind kindOf(Throwable failure) {
        if (failure instanceof InvalidRequest) return Kind.INVALID_REQUEST;
        if (failure instanceof TooLarge) return Kind.TOO_LARGE;
        return failure instanceof Overloaded ? Kind.BUSY : Kind.FAULT;
    }

    Kind kind() {
        return kind;
    }

    int status() {
        return status;
    }

    void addHeaders(BiConsumer<String, String> header) {
        header.accept("Content-Type", CONTENT_TYPE);
        if (retryAfterSeconds > 0) header.accept("Retry-After", Long.toString(retryAfterSeconds));
        if (kind == Kind.UNAUTHORIZED) header.accept("WWW-Authenticate", "Bearer");
        if (kind == Kind.UNSUPPORTED_ENCODING) header.accept("Accept-Encoding", "gzip");
    }

    byte[] body(String requestId) {
        return Json.object(json -> {
            json.writeStringField("type", "/docs#" + Json.id(kind));
            json.writeStringField("title", kind.title);
            json.writeNumberField("status", status);
            json.writeStringField("detail", getMessage());
            json.writeStringField("instance", "urn:tenon:request:" + requestId);
            if (getCause() instanceof InvalidRequest invalid)
                Json.objects(json, "errors", List.of(invalid), Problem::error);
            if (getCause() instanceof TooLarge tooLarge)
                Json.object(json, "limit", limit -> {
                    limit.writeStringField("name", tooLarge.setting());
                    limit.writeNumberField("value", tooLarge.limit());
                });
        });
    }

    private static void error(JsonGenerator json, InvalidRequest invalid) throws IOException {
        json.writeStringField("pointer", "#" + URIUtil.encodePath(invalid.pointer()));
        json.writeStringField("detail", invalid.getMessage());
    }
}
