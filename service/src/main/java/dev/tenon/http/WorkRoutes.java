package dev.tenon.http;

import dev.tenon.archive.Packing;
import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.Tenon;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import io.javalin.config.JavalinConfig;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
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
    private final Exchanges exchanges;
    private final WaitingClients waiting;
    private final Access access;
    private final Preparations preparations;
    private final LargeUploads uploads;
    private final Query query;

    WorkRoutes(
            Tenon tenon,
            HttpSettings settings,
            BodyMemory bodies,
            Exchanges exchanges,
            WaitingClients waiting,
            Preparations preparations,
            LargeUploads uploads,
            Catalogue catalogue) {
        this.tenon = tenon;
        this.settings = settings;
        this.bodies = bodies;
        this.lifecycle = exchanges.lifecycle();
        this.exchanges = exchanges;
        this.waiting = waiting;
        this.access = new Access(settings.clients(), System::nanoTime);
        this.preparations = preparations;
        this.uploads = uploads;
        this.query = new Query(catalogue);
    }

    void addTo(JavalinConfig config) {
        for (Operation operation : Operation.values())
            config.routes.post(
                    operation.route(), context -> exchanges.open(context, exchange -> handle(operation, exchange)));
    }

    private void handle(Operation operation, Exchange opened) {
        BodyMemory.Claim memory = bodies.claim(opened::disconnect);
        lifecycle.begin();
        Exchange exchange = opened.finallyDo(() -> {
            memory.release();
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
        if (lifecycle.isClosed()) throw new Overloaded(Overloaded.Shortage.STOPPING);
        access.admit(request);
        Gzip.refuseOtherEncodings(request.getHeaders());
    }

    /** Ends the gathering of a body that is to be read as a stream from here on. */
    private static final class Outgrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient InputStream start;

        Outgrown(Body head, ByteBuffer more) {
            super(null, null, false, false);
            byte[] copy = new byte[more.remaining()];
            more.get(copy);
            this.start = new SequenceInputStream(
                    new ByteArrayInputStream(head.bytes(), 0, head.length()), new ByteArrayInputStream(copy));
        }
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
            int limit = settings.maxBodyBytes();
            boolean isOver = length > limit && uploads.mayBe(request);
            BodyBuffer buffer = new BodyBuffer(memory, limit, isOver ? -1 : length);
            Duration allowed = settings.clientTimeout().multipliedBy(STALLS_PER_BODY);
            Callback then = Callback.from(() -> unpack(buffer), failure -> {
                if (failure instanceof Outgrown outgrown) stream(outgrown.start, allowed);
                else refuseUnread(failure);
            });
            Consumer<ByteBuffer> sink = bytes -> {
                Body head = buffer.body();
                boolean overflows =
                        isOver ? head.length() >= LargeUploads.HEAD : bytes.remaining() > limit - head.length();
                if (overflows && uploads.mayBe(request) && LargeUploads.startsOne(head, request))
                    throw new Outgrown(head, bytes);
                if (overflows) throw buffer.tooLarge();
                buffer.append(bytes);
                if (buffer.body().length() != length) memory.awaitBody();
            };
            BodyReader body = new BodyReader(request, allowed, sink, then);
            // While a worker has the request it is the service that is silent, not the client.
            request.addIdleTimeoutListener(timeout -> false);
            if (length >= 0 && length <= BodyMemory.SMALL_BYTES) body.run();
            else request.getContext().execute(body);
        }

        @SuppressWarnings("FutureReturnValueIgnored") // The stage handles every outcome.
        private void stream(InputStream start, Duration allowed) {
            memory.stopWaiting();
            uploads.read(start, request, allowed, memory).whenComplete((parts, failure) -> {
                if (failure == null)
                    submit(new Received(operation, request, new Body(new byte[0], 0), renderer, memory, parts));
                else refuseUnread(failure);
            });
        }

        private void refuseUnread(Throwable failure) {
            memory.release();
            exchange.refuseUnread(operation.route(), Problem.of(failure));
        }

        private void unpack(BodyBuffer buffer) {
            memory.stopWaiting();
            Body body = buffer.body();
            // An archive is inflated as it is read, and never held whole.
            if (!Gzip.packs(body, request.getHeaders()) || Packing.isArchive(body.bytes(), body.length())) {
                submit(body);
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

        private void submit(Body body) {
            submit(new Received(operation, request, body, renderer, memory, null));
        }

        @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles every failure, its own included.
        private void submit(Received received) {
            waiting.watch(request, preparations.prepare(received))
                    .thenCompose(work -> waiting.watch(request, tenon.submit(work.inputBytes(), work.run())))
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
            memory.holdAnswer(body.length);
            exchange.answer(operation.route(), answer, body);
        }

        private void refuse(Throwable failure) {
            memory.release();
            if (failure.getCause() instanceof CancellationException) exchange.abandon(operation.route());
            else request.getContext().execute(() -> exchange.refuse(operation.route(), Problem.of(failure)));
        }
    }
}
