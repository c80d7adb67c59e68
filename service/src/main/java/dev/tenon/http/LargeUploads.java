package dev.tenon.http;

import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.MeteredStream;
import dev.tenon.archive.Packing;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.Tenon;
import dev.tenon.intake.FileKinds;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/**
 * Unpacks, as it arrives, an archive that is too large to be held as a body. Most of such a repository is pictures and data,
 * which are passed over. A thread waits for each of these clients, so only a few are served at once.
 */
final class LargeUploads {
    /** Enough to tell an archive by. */
    static final int HEAD = 1 << 13;

    private static final int THREADS_PER_WORKER = 2;

    private final ArchiveLimits limits;
    private final FileKinds kinds;
    private final Executor threads;

    LargeUploads(Tenon tenon, ArchiveLimits limits) {
        this.limits = limits;
        this.kinds = new FileKinds(tenon.languages());
        this.threads = new ThreadPoolExecutor(
                0,
                THREADS_PER_WORKER * tenon.capacity().workers(),
                10,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                task -> {
                    Thread thread = new Thread(task, "tenon-upload");
                    thread.setDaemon(true);
                    return thread;
                },
                (task, full) -> {
                    throw new Overloaded(Overloaded.Shortage.QUEUE);
                });
    }

    /** Whether, going by its headers, a body that is over the limit is worth a look before it is refused. */
    boolean mayBe(Request request) {
        String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
        return request.getLength() <= limits.packedBytes()
                && (type == null ? request.getLength() < 0 : !type.contains("json"));
    }

    static boolean startsOne(Body head, Request request) {
        return Form.isAnnounced(request.getHeaders())
                ? !Gzip.packs(head, request.getHeaders())
                : Packing.isArchive(head.bytes(), head.length());
    }

    /** The start has been taken from the request already. */
    CompletableFuture<Parts> read(InputStream start, Request request, Duration allowed, BodyMemory.Claim memory) {
        ArchiveReader reader = new ArchiveReader(limits, kinds::retention, new Holding(memory));
        InputStream body =
                new MeteredStream(new SequenceInputStream(start, new Rest(request, allowed)), limits::requirePacked);
        return CompletableFuture.completedFuture(body)
                .thenApplyAsync(
                        in -> Form.isAnnounced(request.getHeaders())
                                ? Parts.of(new Form(in, request.getHeaders()), reader)
                                : Parts.ofArchive(reader.read(in)),
                        threads);
    }

    /** It fails with a refusal, which no reader takes for damage. */
    private static final class Rest extends InputStream {
        private final InputStream content;
        private final long deadline;

        Rest(Request request, Duration allowed) {
            this.content = Content.Source.asInputStream(request);
            this.deadline = request.getBeginNanoTime() + allowed.toNanos();
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            if (System.nanoTime() - deadline > 0) throw BodyReader.tooSlow();
            try {
                return content.read(bytes, offset, length);
            } catch (IOException | RuntimeException failure) {
                throw BodyReader.refusalOf(failure.getCause() instanceof TimeoutException stalled ? stalled : failure);
            }
        }
    }
}
