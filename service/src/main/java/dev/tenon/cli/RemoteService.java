package dev.tenon.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.report.Json;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A running service, as the command line asks it. */
record RemoteService(URI url, @Nullable String token, Duration timeout) {
    private static final int ATTEMPTS = 4;
    private static final int LONGEST_WAIT_SECONDS = 30;

    RemoteService {
        if (url.getHost() == null || !List.of("http", "https").contains(String.valueOf(url.getScheme())))
            throw new UsageError(
                    Variables.both("--server") + " must be a URL such as http://127.0.0.1:8080, not '" + url + "'");
        if (token != null && !token.matches("[!-~]+"))
            throw new UsageError(Variables.both("--token") + " must be printable ASCII without spaces");
    }

    /** Asks again while the service is busy. */
    Rendered ask(Question question, Renderer renderer) {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        // The client's own timeouts end with an answer's headers, and start anew with each attempt.
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            HttpRequest request = request(question, renderer);
            for (int attempt = 1; ; attempt++) {
                HttpResponse<byte[]> response = client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                        .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                Optional<Boolean> ok = response.headers().firstValue("Tenon-Ok").map(Boolean::valueOf);
                boolean complete =
                        response.headers().allValues("Tenon-Complete").contains("true");
                if (ok.isPresent())
                    return new Rendered(response.body(), renderer.format(), ok.get(), complete, "mixed");
                Optional<Long> wait = response.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("\\d{1,6}"))
                        .map(seconds ->
                                TimeUnit.SECONDS.toNanos(Math.min(Long.parseLong(seconds), LONGEST_WAIT_SECONDS)))
                        .filter(nanos -> nanos < deadline - System.nanoTime());
                if (wait.isEmpty() || attempt == ATTEMPTS)
                    throw new UsageError(url + " answered " + response.statusCode() + ": " + detail(response.body()));
                TimeUnit.NANOSECONDS.sleep(wait.get());
            }
        } catch (ExecutionException | IOException failure) {
            throw new UsageError("no answer from " + url + ": "
                    + Objects.requireNonNullElse(
                            Objects.requireNonNullElse(failure.getCause(), failure)
                                    .getMessage(),
                            "cannot connect"));
        } catch (TimeoutException late) {
            throw new UsageError("no answer from " + url + " within " + timeout.toSeconds() + " s");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new UsageError("stopped while waiting for " + url);
        }
    }

    private HttpRequest request(Question question, Renderer renderer) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Json.object(question.body()));
        }
        String route = url.toString().replaceFirst("/+$", "") + "/v1/" + question.route() + "?format="
                + renderer.format().id() + "&color=" + renderer.colored() + "&root="
                + URLEncoder.encode(renderer.root(), StandardCharsets.UTF_8);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(route))
                .header("Content-Type", "application/json")
                .header("Content-Encoding", "gzip")
                .POST(HttpRequest.BodyPublishers.ofByteArray(packed.toByteArray()));
        if (token != null) request.header("Authorization", "Bearer " + token);
        return request.build();
    }

    private static String detail(byte[] body) throws IOException {
        String foreign = "this is not an answer of Tenon's";
        try {
            return new JsonMapper().readTree(body).path("detail").asText(foreign);
        } catch (JsonProcessingException notJson) {
            return foreign;
        }
    }
}
