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
record Pages(Reference reference, Exchanges exchanges) {
    static final String METRICS = "/metrics";

    private static final List<String> ROUTES = List.of(
            "/v1/check",
            "/v1/query",
            "/v1/assignability",
            "/v1/compatibility",
            "/v1/info",
            "/v1/diagnostics",
            "/docs",
            "/openapi.yaml",
            Health.LIVE,
            Health.READY,
            METRICS);
    private static final String JSON = Format.JSON.contentType();

    static boolean takes(String method) {
        return method.equals("GET") || method.equals("HEAD");
    }

    void addTo(JavalinConfig config) {
        config.http.prefer405over404 = true;
        config.resourceHandler(new LazyFiles());
        addFiles(config, "/", "/public", "no-cache");
        // Each library's address holds its version.
        addFiles(config, "/vendor", "/vendor/META-INF/resources", "max-age=31536000, immutable");
        String policy = ContentPolicy.allowingImportMapOf(resource("/public/index.html"));
        config.routes.before(context -> {
            if (takes(context.req().getMethod()))
                context.header("Content-Security-Policy", policy)
                        .header("Referrer-Policy", "no-referrer")
                        .header("Vary", "Accept-Encoding, Origin");
        });
        get(config, "/docs", "text/html; charset=utf-8", context -> resource("/public/docs.html"));
        get(config, "/openapi.yaml", "application/yaml", context -> resource("/openapi.yaml"));
        get(config, "/v1/info", JSON, context -> reference.info());
        get(config, "/v1/diagnostics", JSON, context -> reference.codes());
        get(config, "/v1/diagnostics/{code}", JSON, context -> reference.code(context.pathParam("code")));
        get(
                config,
                METRICS,
                "text/plain; version=0.0.4; charset=utf-8",
                context -> exchanges.records().metrics().scrape().getBytes(StandardCharsets.UTF_8));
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

    private static Problem notFound(String path) {
        return new Problem(
                Problem.Kind.NOT_FOUND, "there is nothing at " + Wording.quote(path) + Wording.hint(path, ROUTES));
    }

    private static Problem problemOf(HttpResponseException refusal, Context context) {
        int status = refusal.getStatus();
        // To Javalin the playground is a file, which other methods do not find.
        if (status == HttpStatus.METHOD_NOT_ALLOWED_405
                || (status == HttpStatus.NOT_FOUND_404 && context.path().equals("/"))) {
            boolean takesWork = Operation.at(routeOf(context)) != null;
            context.header("Allow", takesWork ? "POST" : "GET, HEAD");
            return new Problem(
                    Problem.Kind.METHOD_NOT_ALLOWED,
                    takesWork ? "this route takes POST, with a JSON body" : "this route takes GET");
        }
        return status == HttpStatus.NOT_FOUND_404
                ? notFound(context.path())
                : Problem.ofStatus(status, HttpStatus.getMessage(status));
    }

    private void refuse(Context context, Problem problem) {
        exchanges.open(context, exchange -> exchange.refuseUnread(routeOf(context), problem));
    }

    /** As the metrics name it. A known route keeps its name when the method is wrong. */
    private static String routeOf(Context context) {
        Endpoint endpoint = context.endpoints().lastHttpEndpoint();
        if (endpoint != null) return endpoint.path;
        String path = context.path().replaceFirst("/$", "");
        return Operation.at(path) != null || ROUTES.contains(path) ? path : Exchange.NO_ROUTE;
    }

    private void finished(Context context, Float millis) {
        if (Exchanges.wasOpened(context)) return;
        int status = context.statusCode();
        String outcome = status < HttpStatus.BAD_REQUEST_400
                ? "ok"
                : Json.id(Problem.ofStatus(status, "").kind());
        exchanges
                .records()
                .finished(Exchanges.idOf(context), routeOf(context), Metrics.NO_LANGUAGE, status, outcome, (long)
                        (millis * 1e6));
    }
}
