package dev.tenon.http;

import dev.tenon.language.InvalidRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/** Passes on a request's content as it arrives. No thread waits for a client. */
final class BodyReader implements Runnable {
    private final Request request;
    private final long deadline;
    private final Consumer<ByteBuffer> sink;
    private final Callback done;

    /** The callback fails with what the sink threw, or with the problem of a client that was too slow or went away. */
    BodyReader(Request request, Duration allowed, Consumer<ByteBuffer> sink, Callback done) {
        this.request = request;
        this.deadline = System.nanoTime() + allowed.toNanos();
        this.sink = sink;
        this.done = done;
    }

    @Override
    public void run() {
        try {
            if (!readAvailable()) {
                request.demand(this);
                return;
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            done.failed(failure);
            return;
        }
        done.succeeded();
    }

    /** Whether the content has ended. */
    private boolean readAvailable() {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
            if (Content.Chunk.isFailure(chunk)) throw refusalOf(chunk.getFailure());
            boolean last = chunk.isLast();
            try {
                sink.accept(chunk.getByteBuffer());
            } finally {
                chunk.release();
            }
            if (last) return true;
            if (System.nanoTime() - deadline > 0) throw tooSlow();
        }
        return false;
    }

    static RuntimeException refusalOf(Throwable failure) {
        return failure instanceof TimeoutException
                ? tooSlow()
                : new InvalidRequest("", "the body is cut short, or its chunks are malformed");
    }

    static Problem tooSlow() {
        return new Problem(Problem.Kind.TOO_SLOW, "the body did not arrive within the time limit");
    }
}
