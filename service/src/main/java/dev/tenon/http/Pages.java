package dev.tenon.http;

import dev.tenon.engine.Wording;
import dev.tenon.report.Format;
import dev.tenon.report.Json;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.router.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;

/** The routes that only read: the playground, the reference and the metrics. */
record Pages(Reference reference, Records records) {
    static final String METHODS = "GET, HEAD";

    private static final List<String> ROUTES = List.of(
            "/v1/check",
            "/v1/assignability",
            "/v1/compatibility",
            "/v1/info",
            "/v1/diagnostics",
            "/docs",
            "/openapi.yaml",
            Health.LIVE,
            Health.READY,
            "/metrics");
    private static final String JSON = Format.JSON.contentType();

    void addTo(JavalinConfig config) {
        config.http.prefer405over404 = true;
        config.resourceHandler(new LazyFiles());
        addFiles(config, "/", "/public", "no-cache");
        // Each library's address holds its version.
        addFiles(config, "/vendor", "/vendor/META-INF/resources", "max-age=31536000, immutable");
        String policy = ContentPolicy.allowingImportMapOf(resource("/public/index.html"));
        config.routes.before(context -> context.header("Content-Security-Policy", policy)
                .header("Referrer-Policy", "no-referrer")
                .header("Vary", "Accept-Encoding, Origin"));
        get(config, "/docs", "text/html; charset=utf-8", context -> resource("/public/docs.html"));
        get(config, "/openapi.yaml", "application/yaml", context -> resource("/openapi.yaml"));
        get(config, "/v1/info", JSON, context -> reference.info());
        get(config, "/v1/diagnostics", JSON, context -> reference.codes());
        get(config, "/v1/diagnostics/{code}", JSON, context -> reference.code(context.pathParam("code")));
        get(
                config,
                "/metrics",
                "text/plain; version=0.0.4; charset=utf-8",
                context -> records.metrics().scrape().getBytes(StandardCharsets.UTF_8));
        config.routes.exception(
                HttpResponseException.class, (refusal, context) -> refuse(context, problemOf(refusal, context)));
        config.routes.exception(Exception.class, (failure, context) -> refuse(context, Problem.of(failure)));
        config.requestLogger.http(this::finished);
    }

    private static void addFiles(JavalinConfig config, String route, String folder, String cacheControl) {
        config.staticFiles.add(files -> {
            files.hostedPath = route;
            files.directory = folder;
            files.headers = Map.of("Cache-Control", cacheControl);
        });
    }

    /** Also answers HEAD, which Javalin would otherwise give a 200 whatever GET says. */
    private static void get(JavalinConfig config, String route, String contentType, Function<Context, byte[]> body) {
        Handler handler = context -> context.result(body.apply(context)).contentType(contentType);
        config.routes.get(route, handler);
        config.routes.head(route, handler);
    }

    private static byte[] resource(String name) {
        try (InputStream bytes = Pages.class.getResourceAsStream(name)) {
            if (bytes == null) throw notFound(name);
            return bytes.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Problem notFound(String path) {
        return new Problem(
                Problem.Kind.NOT_FOUND, "there is nothing at " + Wording.quote(path) + Wording.hint(path, ROUTES));
    }

    static Problem wrongMethod() {
        return new Problem(Problem.Kind.METHOD_NOT_ALLOWED, "this route takes GET");
    }

    private static Problem problemOf(HttpResponseException refusal, Context context) {
        int status = refusal.getStatus();
        // To Javalin the playground is a file, which other methods do not find.
        if (status == HttpStatus.METHOD_NOT_ALLOWED_405
                || (status == HttpStatus.NOT_FOUND_404 && context.path().equals("/"))) {
            context.header("Allow", METHODS);
            return wrongMethod();
        }
        return status == HttpStatus.NOT_FOUND_404
                ? notFound(context.path())
                : Problem.ofStatus(status, HttpStatus.getMessage(status));
    }

    private void refuse(Context context, Problem problem) {
        records.refused(idOf(context), problem);
        problem.addHeaders(context::header);
        context.status(problem.status()).result(problem.body(idOf(context)));
    }

    private void finished(Context context, Float millis) {
        Endpoint endpoint = context.endpoints().lastHttpEndpoint();
        int status = context.statusCode();
        String outcome = status < HttpStatus.BAD_REQUEST_400
                ? "ok"
                : Json.id(Problem.ofStatus(status, "").kind());
        records.finished(
                idOf(context),
                endpoint == null ? Exchange.NO_ROUTE : endpoint.path,
                Metrics.NO_LANGUAGE,
                status,
                outcome,
                (long) (millis * 1e6));
    }

    private static String idOf(Context context) {
        return String.valueOf(context.res().getHeader(Exchange.REQUEST_ID));
    }
}
