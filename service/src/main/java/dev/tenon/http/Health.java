package dev.tenon.http;

import dev.tenon.engine.Tenon;
import dev.tenon.report.Json;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Handler;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;

/** The probes. They are answered without blocking, so that they never wait behind the readers of pages. */
record Health(Tenon tenon, Lifecycle lifecycle, Exchanges exchanges) {
    static final String LIVE = "/health/live";
    static final String READY = "/health/ready";

    static boolean isProbe(Request request) {
        String path = request.getHttpURI().getPath();
        return LIVE.equals(path) || READY.equals(path);
    }

    void addTo(JavalinConfig config) {
        get(config, LIVE, this::live);
        get(config, READY, this::ready);
    }

    private void get(JavalinConfig config, String route, Consumer<Exchange> answer) {
        Handler handler = context -> exchanges.open(context, answer);
        config.routes.get(route, handler);
        config.routes.head(route, handler);
    }

    private void live(Exchange exchange) {
        if (tenon.isStuck()) exchange.refuse(LIVE, new Problem(Problem.Kind.BUSY, "too many workers are stuck"));
        else exchange.answerJson(LIVE, status("live"));
    }

    private void ready(Exchange exchange) {
        if (lifecycle.isReady()) {
            exchange.answerJson(READY, status("ready"));
            return;
        }
        String detail = lifecycle.isDraining() ? "the service is stopping" : "the service is still warming up";
        exchange.refuse(READY, new Problem(Problem.Kind.BUSY, detail));
    }

    private static byte[] status(String status) {
        return Json.object(json -> json.writeStringField("status", status));
    }
}
