package dev.tenon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.ValidationReport;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A client that holds every response against {@code openapi.yaml}. */
public class Api {
    public static final JsonMapper JSON = new JsonMapper();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final OpenApiInteractionValidator VALIDATOR = OpenApiInteractionValidator.createForSpecificationUrl(
                    "/openapi.yaml")
            .build();
    private static final Set<String> NOT_A_ROUTE =
            Set.of("validation.request.path.missing", "validation.request.operation.notAllowed");

    private final String url;

    public Api(String url) {
        this.url = url;
    }

    public String url() {
        return url;
    }

    /** The headers are a name, its value, the next name, and so on. */
    public Reply get(String route, String... headers) {
        return send("GET", route, new byte[0], headers);
    }

    /** The sum of the series in {@code /metrics} that start with the text. */
    public double metric(String series) {
        return get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(series))
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* ", "")))
                .sum();
    }

    /** The body is text, bytes, or a value to write as JSON. */
    public Reply post(String route, Object body, String... headers) {
        return send("POST", route, bytes(body), headers);
    }

    public CompletableFuture<Reply> postLater(String route, Object body) {
        return sendLater("POST", route, bytes(body));
    }

    public Reply send(String method, String route, byte[] body, String... headers) {
        try {
            return sendLater(method, route, body, headers).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof AssertionError wrong) throw wrong;
            throw failure;
        }
    }

    private CompletableFuture<Reply> sendLater(String method, String route, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + route))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (headers.length > 0) request.headers(headers);
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(response -> {
                    boolean packed =
                            response.headers().allValues("Content-Encoding").contains("gzip");
                    Reply reply = new Reply(
                            response.statusCode(),
                            response.headers(),
                            new String(packed ? gunzip(response.body()) : response.body(), StandardCharsets.UTF_8));
                    assertThat(faults(method, route, reply))
                            .as("%s %s against openapi.yaml: %.500s", method, route, reply.text())
                            .isEmpty();
                    return reply;
                });
    }

    /** How the response departs from {@code openapi.yaml}. A problem on no route is held against the problem of any route. */
    public static List<String> faults(String method, String route, Reply reply) {
        SimpleResponse.Builder response =
                SimpleResponse.Builder.status(reply.status()).withBody(reply.text());
        reply.headers().map().forEach(response::withHeader);
        List<ValidationReport.Message> messages = VALIDATOR
                .validateResponse(route.replaceFirst("\\?.*", ""), Request.Method.valueOf(method), response.build())
                .getMessages();
        if (messages.stream().noneMatch(message -> NOT_A_ROUTE.contains(message.getKey())))
            return messages.stream().map(String::valueOf).toList();
        return reply.status() < 400 || method.equals("HEAD")
                ? List.of()
                : faults("POST", "/v1/check", new Reply(400, reply.headers(), reply.text()));
    }

    /** The body of a check. The arguments are a path, its content, the next path, and so on. */
    public static Map<String, Object> bundle(String... pathsAndContents) {
        List<Map<String, String>> files = IntStream.range(0, pathsAndContents.length / 2)
                .mapToObj(i -> Map.of("path", pathsAndContents[2 * i], "content", pathsAndContents[2 * i + 1]))
                .toList();
        return new LinkedHashMap<>(Map.of("files", files));
    }

    public static byte[] bytes(Object body) {
        try {
            return body instanceof byte[] bytes
                    ? bytes
                    : body instanceof String text
                            ? text.getBytes(StandardCharsets.UTF_8)
                            : JSON.writeValueAsBytes(body);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static byte[] gzip(Object body) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes(body));
        }
        return packed.toByteArray();
    }

    private static byte[] gunzip(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
