package dev.tenon.http;

import dev.tenon.engine.Overloaded;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** What every route has in common: the headers that each answer carries, and the way to answer without blocking. */
record Exchanges(Records records, Lifecycle lifecycle, Cors cors, Connections connections) {
    private static final String REQUEST_ID = "X-Request-Id";
    private static final String OPENED = Exchange.class.getName();
    private static final Pattern SAFE_ID = Pattern.compile("[\\w.:-]{1,64}");

    void addTo(JavalinConfig config) {
        config.routes.before(this::receive);
    }

    private void receive(Context context) {
        ServletContextRequest request = requestOf(context);
        Response response = request.getServletContextResponse();
        identify(request, response);
        closeIfDraining(response);
        boolean isPreflight = cors.answer(request, response.getHeaders());
        if (connections.isOverLimit(request)) {
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
            if (!Health.isProbe(request) && !context.path().equals(Pages.METRICS))
                throw new Overloaded(Overloaded.Shortage.CONNECTIONS);
        }
        if (isPreflight) {
            open(context, Exchange::answerNothing);
            context.skipRemainingHandlers();
        }
    }

    /** Makes the request asynchronous, and has it answered by something that blocks no thread. */
    void open(Context context, Consumer<Exchange> answer) {
        context.attribute(OPENED, true);
        context.future(() -> {
            ServletContextRequest request = requestOf(context);
            CompletableFuture<Void> ended = new CompletableFuture<>();
            Callback done = Callback.from(() -> ended.complete(null), failure -> {
                request.getConnectionMetaData().getConnection().getEndPoint().close(failure);
                ended.complete(null);
            });
            answer.accept(new Exchange(
                    request,
                    request.getServletContextResponse(),
                    request.getHttpOutput()::sendContent,
                    done,
                    idOf(context),
                    this));
            return ended;
        });
    }

    /** Whether an exchange answered the request, and so has recorded it. */
    static boolean wasOpened(Context context) {
        return context.attribute(OPENED) != null;
    }

    static String idOf(Context context) {
        return String.valueOf(context.res().getHeader(REQUEST_ID));
    }

    /** Answers for Jetty, which refuses a malformed request before Javalin sees it. */
    boolean answerError(Request request, Response response, Callback done) {
        int status = response.getStatus();
        String detail = status == HttpStatus.INTERNAL_SERVER_ERROR_500
                ? "a fault in Tenon ended this request"
                : "the web server refused the request: " + HttpStatus.getMessage(status);
        String id = identify(request, response);
        new Exchange(request, response, (body, sent) -> response.write(true, body, sent), done, id, this)
                .refuse(Exchange.NO_ROUTE, Problem.ofStatus(status, detail));
        return true;
    }

    /** So that the client opens its next connection to a replica that stays. */
    void closeIfDraining(Response response) {
        if (lifecycle.isDraining()) response.getHeaders().put(HttpHeader.CONNECTION, "close");
    }

    private static ServletContextRequest requestOf(Context context) {
        return ServletContextRequest.getServletContextRequest(context.req());
    }

    private static String identify(Request request, Response response) {
        String offered = request.getHeaders().get(REQUEST_ID);
        String id = offered != null && SAFE_ID.matcher(offered).matches()
                ? offered
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        response.getHeaders().put(REQUEST_ID, id).put("X-Content-Type-Options", "nosniff");
        return id;
    }
}
