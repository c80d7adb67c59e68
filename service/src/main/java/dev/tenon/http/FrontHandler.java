package dev.tenon.http;

import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.Callback;

/**
 * The first to see each request. It hands work to {@link WorkRoutes} on the thread that read the request, probes to
 * {@link Health}, and all else to Javalin. Javalin's servlet writes by blocking, so slow clients hold threads there, and it
 * may have only half of them.
 *
 * <p>No request is finished on the thread that read it, or a client that pipelines requests could keep that thread.
 */
final class FrontHandler extends Handler.Wrapper {
    private final WorkRoutes work;
    private final Health health;
    private final Cors cors;
    private final Records records;

    FrontHandler(WorkRoutes work, Health health, Cors cors, Records records, Duration patience) {
        super(pageGate(patience));
        this.health = health;
        this.work = work;
        this.cors = cors;
        this.records = records;
    }

    /** Javalin puts its servlet inside this. A request waits here for its turn without a thread. */
    private static Handler pageGate(Duration patience) {
        QoSHandler gate = new QoSHandler();
        gate.setMaxRequestCount(ConnectionThreads.MOST / 2);
        gate.setMaxSuspend(patience);
        return gate;
    }

    @Override
    public InvocationType getInvocationType() {
        return InvocationType.NON_BLOCKING;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        Exchange exchange = Exchange.open(request, response, done, records);
        String path = Objects.requireNonNullElse(request.getHttpURI().getCanonicalPath(), "");
        String route = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
        Operation operation = Operation.at(route);
        if (cors.answer(request, response.getHeaders())) {
            response.setStatus(HttpStatus.NO_CONTENT_204);
            request.getContext().execute(done::succeeded);
        } else if (operation != null) {
            work.handle(operation, exchange);
        } else if (Health.hasRoute(route)) {
            request.getContext().execute(() -> health.handle(route, exchange));
        } else {
            request.getContext().execute(() -> passOn(exchange));
        }
        return true;
    }

    private void passOn(Exchange exchange) {
        try {
            if (!super.handle(exchange.request(), exchange.response(), exchange.done()))
                exchange.refuse(Exchange.NO_ROUTE, Pages.notFound(""));
        } catch (Exception failure) {
            exchange.done().failed(failure);
        }
    }

    /** Answers for Jetty, which refuses a malformed request before any handler sees it. */
    boolean handleError(Request request, Response response, Callback done) {
        int status = response.getStatus();
        String detail = status == HttpStatus.INTERNAL_SERVER_ERROR_500
                ? "a fault in Tenon ended this request"
                : "the web server refused the request: " + HttpStatus.getMessage(status);
        Exchange.open(request, response, done, records).refuse(Exchange.NO_ROUTE, Problem.ofStatus(status, detail));
        return true;
    }
}
