package dev.tenon.cli;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.report.Json;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A running service, as the command line asks it. Java's newer HTTP client would not do: it refuses a host name with an
 * underscore, as Compose makes them.
 */
record RemoteService(Address address, @Nullable String token, Duration timeout, Proxies proxies) {
    private static final int MOST_REDIRECTS = 5;
    private static final int LONGEST_WAIT_SECONDS = 30;
    private static final int MOST_JITTER_MILLIS = 250;

    RemoteService {
        if (token != null && !token.matches("[!-~]+"))
            throw new UsageError(Variables.both("--token") + " must be printable ASCII without spaces");
    }

    RemoteService(String url, @Nullable String token, Duration timeout, Environment environment) {
        this(Address.parse(url, Variables.both("--server")), token, timeout, new Proxies(environment));
    }

    /** Asks again while the service is busy, until the timeout. */
    Rendered ask(Question question, Renderer renderer) {
        long deadline = System.nanoTime() + timeout.toNanos();
        // A connection's own timeouts start anew with each byte.
        FutureTask<Rendered> asking = new FutureTask<>(() -> askUntil(deadline, packed(question), question, renderer));
        Thread thread = new Thread(asking, "tenon-client");
        thread.setDaemon(true);
        thread.start();
        try {
            return asking.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException refusal) throw refusal;
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            String why = Objects.requireNonNullElse(cause.getMessage(), "cannot connect");
            throw new UsageError("no answer from " + address + ": "
                    + (cause instanceof UnknownHostException ? "unknown host " + why : why));
        } catch (TimeoutException late) {
            throw new UsageError("no answer from " + address + " within " + timeout.toSeconds() + " s");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new UsageError("stopped while waiting for " + address);
        } finally {
            asking.cancel(true);
        }
    }

    private Rendered askUntil(long deadline, byte[] body, Question question, Renderer renderer)
            throws IOException, InterruptedException {
        Address target = address.below(
                "/v1/" + question.route() + "?format=" + renderer.format().id() + "&color=" + renderer.colored()
                        + "&root=" + URLEncoder.encode(renderer.root(), StandardCharsets.UTF_8));
        for (int redirects = 0; ; ) {
            HttpURLConnection response = post(target, body);
            int status = response.getResponseCode();
            byte[] answer = bodyOf(response);
            String ok = response.getHeaderField("Tenon-Ok");
            if (ok != null) {
                boolean complete = "true".equals(response.getHeaderField("Tenon-Complete"));
                return new Rendered(answer, renderer.format(), ok.equals("true"), complete, "mixed");
            }
            String location = status / 100 == 3 ? response.getHeaderField("Location") : null;
            if (location != null) {
                target = redirected(target, location, status, ++redirects);
                continue;
            }
            long wait = waitNanos(response.getHeaderField("Retry-After"));
            if (wait >= deadline - System.nanoTime())
                throw new UsageError(address + " answered " + status + ": " + detail(answer));
            TimeUnit.NANOSECONDS.sleep(wait);
        }
    }

    /** Only 307 and 308 ask for the same request again. */
    private Address redirected(Address from, String location, int status, int count) {
        Address to = from.resolve(location);
        String fault = status != 307 && status != 308
                ? "which is not followed for a POST"
                : from.isSecure() && !to.isSecure()
                        ? "which is not encrypted"
                        : count > MOST_REDIRECTS ? "after " + MOST_REDIRECTS + " others" : null;
        if (fault == null) return to;
        throw new UsageError(address + " answered " + status + " with a redirect to " + to + ", " + fault);
    }

    /** Clients that were refused together do not come back together. */
    private static long waitNanos(@Nullable String retryAfter) {
        if (retryAfter == null || !retryAfter.matches("\\d{1,6}")) return Long.MAX_VALUE;
        return TimeUnit.SECONDS.toNanos(Math.min(Long.parseLong(retryAfter), LONGEST_WAIT_SECONDS))
                + TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextInt(MOST_JITTER_MILLIS));
    }

    private HttpURLConnection post(Address target, byte[] body) throws IOException {
        HttpURLConnection connection = proxies.open(target);
        connection.setInstanceFollowRedirects(false);
        connection.setReadTimeout((int) Math.min(2 * timeout.toMillis(), Integer.MAX_VALUE));
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setRequestProperty("Content-Encoding", "gzip");
        String credentials = token != null ? "Bearer " + token : address.basicCredentials();
        if (credentials != null && address.mayShareSecretsWith(target))
            connection.setRequestProperty("Authorization", credentials);
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body);
        }
        return connection;
    }

    private static byte[] bodyOf(HttpURLConnection response) throws IOException {
        boolean failed = response.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST;
        try (InputStream in = failed ? response.getErrorStream() : response.getInputStream()) {
            byte[] body = in == null ? new byte[0] : in.readAllBytes();
            if (!failed && body.length < response.getContentLengthLong())
                throw new IOException("the answer is cut short");
            return body;
        }
    }

    private static byte[] packed(Question question) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Json.object(question.body()));
        }
        return packed.toByteArray();
    }

    private static String detail(byte[] body) {
        String foreign = "this is not an answer of Tenon's";
        try {
            return new JsonMapper().readTree(body).path("detail").asText(foreign);
        } catch (IOException notJson) {
            return foreign;
        }
    }
}
