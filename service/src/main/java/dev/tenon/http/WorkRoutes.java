package dev.tenon.http;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.Tenon;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/** Takes a request for work from its headers to a worker, and the answer back, without blocking any thread. */
final class WorkRoutes {
    /** A shorter answer fits one packet anyway. */
    private static final int SHORTEST_GZIPPED = 1400;
    /** A whole body may take this many times as long as a client may stall. */
    private static final int STALLS_PER_BODY = 3;

    private final Tenon tenon;
    private final HttpSettings settings;
    private final BodyMemory bodies;
    private final Lifecycle lifecycle;
    private final Access access;
    private final RequestReader reader;
    private final Query query;

    WorkRoutes(Tenon tenon, HttpSettings settings, BodyMemory bodies, Lifecycle lifecycle, Catalogue catalogue) {
        this.tenon = tenon;
        this.settings = settings;
        this.bodies = bodies;
        this.lifecycle = lifecycle;
        this.access = new Access(settings.clients(), System::nanoTime);
        this.reader = new RequestReader(tenon.limits());
        this.query = new Query(catalogue);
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
            new Call(operation, exchange, query.renderer(exchange.request(), operation), memory).read();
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
        Gzip.refuseOtherEncodings(request.getHeaders());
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
            if (!Gzip.packs(buffer.body(), request.getHeaders())) {
                submit(buffer.body());
                return;
            }
            request.getContext().execute(() -> {
                try {
                    submit(buffer.inflate());
                } catch (RuntimeException | Error refusal) {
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
                if (Gzip.isAccepted(request.getHeaders())) {
                    exchange.response().getHeaders().put(HttpHeader.CONTENT_ENCODING, "gzip");
                    body = Gzip.pack(body);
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
