package dev.tenon.http;

import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Chooses the thread on which Javalin sees a request. A POST route never blocks, so it runs on the thread that read the
 * request. Javalin writes pages by blocking, so slow readers hold threads there, and pages may have only half of them.
 *
 * <p>No request is finished on the thread that read it, or a client that pipelines requests could keep that thread.
 */
final class Dispatcher extends Handler.Wrapper {
    Dispatcher(Duration patience) {
        super(pageGate(patience));
    }

    /** Javalin puts its servlet inside this. A page waits here for its turn without a thread. */
    private static Handler pageGate(Duration patience) {
        QoSHandler gate = new QoSHandler();
        gate.include(Dispatcher::mayBlock);
        gate.setMaxRequestCount(ConnectionThreads.MOST / 2);
        gate.setMaxSuspend(patience);
        return gate;
    }

    private static boolean mayBlock(Request request) {
        return request.getHeaders().contains(HttpHeader.SEC_WEBSOCKET_KEY)
                || (Pages.takes(request.getMethod()) && !Health.isProbe(request));
    }

    @Override
    public InvocationType getInvocationType() {
        return InvocationType.NON_BLOCKING;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        if (request.getMethod().equals("POST") && !mayBlock(request)) passOn(request, response, done);
        else request.getContext().execute(() -> passOn(request, response, done));
        return true;
    }

    private void passOn(Request request, Response response, Callback done) {
        try {
            if (!super.handle(request, response, done))
                Response.writeError(request, response, done, HttpStatus.NOT_FOUND_404);
        } catch (Exception failure) {
            done.failed(failure);
        }
    }
}
