package dev.tenon.npm;

import dev.tenon.engine.Tenon;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Downloads from the operator's registry and from nowhere else, on threads of its own. */
final class RegistryClient implements AutoCloseable {
    private static final int THREADS = 16;
    private static final int QUEUE = 4096;
    private static final int TRIES = 3;
    private static final int REDIRECTS = 5;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
    private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);
    private static final int TOO_MANY_REQUESTS = 429;

    private final RegistrySettings settings;
    private final ThreadPoolExecutor threads;
    final LongAdder succeeded = new LongAdder();
    final LongAdder failed = new LongAdder();
    final LongAdder retried = new LongAdder();
    final LongAdder bytes = new LongAdder();

    /** Makes something of a response's body. */
    interface Reader<T> {
        T read(InputStream body) throws IOException;
    }

    RegistryClient(RegistrySettings settings) {
        this.settings = settings;
        this.threads = new ThreadPoolExecutor(
                THREADS, THREADS, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(QUEUE), task -> {
                    Thread thread = new Thread(task, "tenon-registry");
                    thread.setDaemon(true);
                    return thread;
                });
        threads.allowCoreThreadTimeOut(true);
    }

    /** The address of a route below the registry's. */
    URI route(String path) {
        return URI.create(settings.url().toString().replaceFirst("/*$", "/") + path);
    }

    /** Fails with {@link Unavailable}. A failure that may pass is tried again, while no thread waits. */
    <T> CompletableFuture<T> get(URI address, String accept, Reader<T> reader) {
        Download<T> download = new Download<>(address, accept, reader);
        download.start();
        return download.result;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private static String originOf(URI address) {
        String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
        int port = address.getPort() >= 0 ? address.getPort() : scheme.equals("https") ? 443 : 80;
        return scheme + "://" + String.valueOf(address.getHost()).toLowerCase(Locale.ROOT) + ":" + port;
    }

    private boolean isRegistry(URI address) {
        return originOf(address).equals(originOf(settings.url()));
    }

    boolean mayAsk(URI address) {
        return address.getHost() != null
                && address.getUserInfo() == null
                && (isRegistry(address)
                        || settings.origins().stream()
                                .anyMatch(origin -> originOf(origin).equals(originOf(address))));
    }

    static Unavailable otherOrigin() {
        return new Unavailable("the registry points to another origin for it, which is not among --npm-origins");
    }

    static URI resolve(URI base, @Nullable String reference) {
        try {
            if (reference != null) return base.resolve(new URI(reference));
        } catch (URISyntaxException malformed) {
            // Told below, like a missing one.
        }
        throw new Unavailable("the registry gave a malformed address for it");
    }

    private final class Download<T> {
        private final CompletableFuture<T> result = new CompletableFuture<>();
        private final long deadline = System.nanoTime() + settings.timeout().toNanos();
        private final URI address;
        private final String accept;
        private final Reader<T> reader;
        private int tries;

        Download(URI address, String accept, Reader<T> reader) {
            this.address = address;
            this.accept = accept;
            this.reader = reader;
        }

        void start() {
            try {
                threads.execute(this::attempt);
            } catch (RejectedExecutionException full) {
                fail(Unavailable.passing("too many downloads are waiting"));
            }
        }

        private void attempt() {
            try {
                tries++;
                T value = follow();
                succeeded.increment();
                result.complete(value);
            } catch (IOException failure) {
                retry(Unavailable.passing(causeOf(failure)));
            } catch (Unavailable failure) {
                retry(failure);
            } catch (RuntimeException | Error fault) {
                fail(fault);
            }
        }

        private void retry(Unavailable failure) {
            Duration asked = failure.retryAfter();
            Duration pause = asked != null ? asked : FIRST_PAUSE.multipliedBy((long) tries * tries);
            if (failure.kind() != Unavailable.Kind.PASSING || tries == TRIES || pause.toMillis() >= millisLeft()) {
                fail(failure);
                return;
            }
            retried.increment();
            later(pause.toMillis()).execute(this::start);
        }

        private void fail(Throwable failure) {
            failed.increment();
            result.completeExceptionally(failure);
        }

        private long millisLeft() {
            return TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
        }

        private T follow() throws IOException {
            URI next = address;
            for (int hops = 0; hops <= REDIRECTS; hops++) {
                if (!mayAsk(next)) throw otherOrigin();
                HttpURLConnection connection = open(next);
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) return read(connection);
                String location = connection.getHeaderField("Location");
                Unavailable refusal = refusal(status, connection);
                connection.disconnect();
                if (!MOVED.contains(status)) throw refusal;
                next = resolve(next, location);
            }
            throw new Unavailable("the registry redirects more than " + REDIRECTS + " times");
        }

        private HttpURLConnection open(URI target) throws IOException {
            // Each try has a share of the time, so that one dead connection does not use it all.
            int patience = (int) Math.min(millisLeft(), settings.timeout().toMillis() / 2);
            if (patience <= 0) throw new SocketTimeoutException();
            HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(patience);
            connection.setReadTimeout(patience);
            connection.setRequestProperty("Accept", accept);
            connection.setRequestProperty("Accept-Encoding", accept.contains("json") ? "gzip" : "identity");
            connection.setRequestProperty("User-Agent", "tenon/" + Tenon.version());
            if (settings.token() != null && isRegistry(target))
                connection.setRequestProperty("Authorization", "Bearer " + settings.token());
            return connection;
        }

        private T read(HttpURLConnection connection) throws IOException {
            try (InputStream body = connection.getInputStream()) {
                InputStream timed = new DownloadStream(body, deadline, bytes);
                // Some servers call a tarball's own gzip an encoding, and its hash is of the packed bytes.
                boolean isPacked = accept.contains("json") && "gzip".equalsIgnoreCase(connection.getContentEncoding());
                return reader.read(isPacked ? new GZIPInputStream(timed) : timed);
            }
        }
    }

    private static Executor later(long millis) {
        return CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run);
    }

    private static Unavailable refusal(int status, HttpURLConnection connection) {
        if (status == HttpURLConnection.HTTP_NOT_FOUND)
            return Unavailable.absent("the registry does not have it (404)");
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_FORBIDDEN)
            return new Unavailable("the registry refuses access to it (" + status + "); see --npm-token");
        boolean mayPass = status == TOO_MANY_REQUESTS
                || status == HttpURLConnection.HTTP_CLIENT_TIMEOUT
                || status >= HttpURLConnection.HTTP_INTERNAL_ERROR;
        if (!mayPass) return new Unavailable("the registry answered " + status);
        Duration wait = retryAfter(connection);
        String cause = "the registry answered " + status
                + (wait == null ? "" : ", and asks to wait " + wait.toSeconds() + " s");
        return new Unavailable(Unavailable.Kind.PASSING, cause, wait);
    }

    /** The header holds seconds or a date. */
    private static @Nullable Duration retryAfter(HttpURLConnection connection) {
        int seconds = connection.getHeaderFieldInt("Retry-After", -1);
        if (seconds >= 0) return Duration.ofSeconds(seconds);
        long date = connection.getHeaderFieldDate("Retry-After", -1);
        return date < 0 ? null : Duration.ofMillis(Math.max(0, date - System.currentTimeMillis()));
    }

    static String causeOf(IOException failure) {
        if (failure instanceof SocketTimeoutException) return "the registry did not answer in time";
        if (failure instanceof UnknownHostException) return "the registry's host is not known";
        if (failure instanceof ConnectException) return "the registry cannot be reached";
        if (failure instanceof SSLException) return "no secure connection to the registry could be made";
        return "the connection to the registry broke";
    }
}
