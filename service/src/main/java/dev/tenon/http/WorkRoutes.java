package dev.tenon.http;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.Tenon;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import dev.tenon.report.Format;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** Takes a request for work from its headers to a worker, and the answer back, without blocking any thread. */
final class WorkRoutes {
    /** A shorter answer fits one packet anyway. */
    private static final int SHORTEST_GZIPPED = 1400;
    /** A whole body may take this many times as long as a client may stall. */
    private static final int STALLS_PER_BODY = 3;

    private static final List<String> PARAMETERS = List.of("format", "color", "root");
    private static final int LONGEST_ROOT = 1024;

    private final Tenon tenon;
    private final HttpSettings settings;
    private final BodyMemory bodies;
    private final Lifecycle lifecycle;
    private final Access access;
    private final RequestReader reader;
    private final Renderer plainJson;

    WorkRoutes(Tenon tenon, HttpSettings settings, BodyMemory bodies, Lifecycle lifecycle, Catalogue catalogue) {
        this.tenon = tenon;
        this.settings = settings;
        this.bodies = bodies;
        this.lifecycle = lifecycle;
        this.access = new Access(settings.clients(), System::nanoTime);
        this.reader = new RequestReader(tenon.limits());
        this.plainJson = new Renderer(Format.JSON, false, "", () -> catalogue);
    }

    void handle(Operation operation, Exchange opened) {
        BodyMemory.Claim memory = bodies.claim();
        lifecycle.begin();
        Exchange exchange = opened.finallyDo(() -> {
            memory.set(0);
            lifecycle.end();
        });
        try {
            admit(exchange);
            new Call(operation, exchange, renderer(operation, exchange.request()), memory).read();
        } catch (RuntimeException refusal) {
            exchange.refuseUnread(operation.route(), Problem.of(refusal));
        }
    }

    private void admit(Exchange exchange) {
        Request request = exchange.request();
        if (!request.getMethod().equals("POST")) {
            exchange.response().getHeaders().put(HttpHeader.ALLOW, "POST");
            throw new Problem(Problem.Kind.METHOD_NOT_ALLOWED, "this route takes POST, with a JSON body");
        }
        if (lifecycle.isDraining()) exchange.response().getHeaders().put(HttpHeader.CONNECTION, "close");
        if (lifecycle.isClosed()) throw new Overloaded(Overloaded.Shortage.STOPPING);
        access.admit(request);
        String encoding = request.getHeaders().get(HttpHeader.CONTENT_ENCODING);
        if (encoding != null && !isGzip(encoding) && !encoding.equalsIgnoreCase("identity"))
            throw new Problem(
                    Problem.Kind.UNSUPPORTED_ENCODING,
                    "'Content-Encoding' must be gzip, not " + Wording.quote(encoding));
    }

    private static boolean isGzip(@Nullable String encoding) {
        return "gzip".equalsIgnoreCase(encoding) || "x-gzip".equalsIgnoreCase(encoding);
    }

    private Renderer renderer(Operation operation, Request request) {
        if (request.getHttpURI().getQuery() == null) return plainJson;
        Fields query = parameters(request);
        for (String name : query.getNames()) {
            String hint = PARAMETERS.contains(name) ? "" : Wording.hint(name, PARAMETERS);
            if (!hint.isEmpty())
                throw new InvalidRequest("", "the query has the unknown parameter " + Wording.quote(name) + hint);
        }
        Format format = Format.named(Objects.requireNonNullElse(query.getValue("format"), "json"), operation.formats());
        String color = Objects.requireNonNullElse(query.getValue("color"), "false");
        if (!color.equals("true") && !color.equals("false"))
            throw new InvalidRequest("", "'color' must be true or false, not " + Wording.quote(color));
        String root = Objects.requireNonNullElse(query.getValue("root"), "");
        if (root.length() > LONGEST_ROOT)
            throw new InvalidRequest("", "'root' is longer than " + LONGEST_ROOT + " characters");
        return new Renderer(format, color.equals("true"), root, plainJson.catalogue());
    }

    private static Fields parameters(Request request) {
        try {
            return Request.extractQueryParameters(request);
        } catch (RuntimeException malformed) {
            throw new InvalidRequest("", "the query is not percent-encoded UTF-8");
        }
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(bytes.length / 4);
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }

    /** One admitted request. */
    private final class Call {
        private final Operation operation;
        private final Exchange exchange;
        private final Request request;
        private final Renderer renderer;
        private final BodyMemory.Claim memory;

        Call(Operation operation, Exchange exchange, Renderer renderer, BodyMemory.Claim memory) {
            this.operation = operation;
            this.exchange = exchange;
            this.request = exchange.request();
            this.renderer = renderer;
            this.memory = memory;
        }

        /** The thread that calls this serves every connection, so all but a small body is read on another. */
        void read() {
            long length = request.getLength();
            BodyBuffer buffer = new BodyBuffer(memory, settings.maxBodyBytes(), length);
            Callback then = Callback.from(() -> unpack(buffer), failure -> {
                memory.set(0);
                exchange.refuseUnread(operation.route(), Problem.of(failure));
            });
            BodyReader body = new BodyReader(
                    request, settings.clientTimeout().multipliedBy(STALLS_PER_BODY), buffer::append, then);
            // While a worker has the request it is the service that is silent, not the client.
            request.addIdleTimeoutListener(timeout -> false);
            if (length >= 0 && length <= BodyMemory.SMALL_BYTES) body.run();
            else request.getContext().execute(body);
        }

        private void unpack(BodyBuffer buffer) {
            if (!buffer.looksGzipped() && !isGzip(request.getHeaders().get(HttpHeader.CONTENT_ENCODING))) {
                submit(buffer.body());
                return;
            }
            request.getContext().execute(() -> {
                try {
                    submit(buffer.inflate());
                } catch (RuntimeException | OutOfMemoryError refusal) {
                    refuse(refusal);
                }
            });
        }

        @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles every failure, its own included.
        private void submit(Body body) {
            tenon.submit(body.length(), checker -> operation.run(body, reader, checker, renderer))
                    .whenComplete((answer, failure) -> {
                        try {
                            if (failure == null) answer(answer);
                            else refuse(failure);
                        } catch (RuntimeException | Error unsent) {
                            exchange.done().failed(unsent);
                        }
                    });
        }

        private void answer(Rendered answer) {
            byte[] body = answer.body();
            if (body.length >= SHORTEST_GZIPPED) {
                exchange.response().getHeaders().add(HttpHeader.VARY, "Accept-Encoding");
                if (request.getHeaders().getQualityCSV(HttpHeader.ACCEPT_ENCODING).stream()
                        .anyMatch(WorkRoutes::isGzip)) {
                    exchange.response().getHeaders().put(HttpHeader.CONTENT_ENCODING, "gzip");
                    body = gzip(body);
                }
            }
            memory.set(body.length);
            exchange.answer(operation.route(), answer, body);
        }

        private void refuse(Throwable failure) {
            memory.set(0);
            request.getContext().execute(() -> exchange.refuse(operation.route(), Problem.of(failure)));
        }
    }
}
