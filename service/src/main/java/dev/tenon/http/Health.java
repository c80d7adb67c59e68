package dev.tenon.http;

import dev.tenon.report.Json;
import org.eclipse.jetty.http.HttpHeader;

/** Answers the probes without Javalin, so that they never wait behind the readers of pages. */
record Health(Lifecycle lifecycle) {
    static final String LIVE = "/health/live";
    static final String READY = "/health/ready";

    static boolean hasRoute(String route) {
        return route.equals(LIVE) || route.equals(READY);
    }

    void handle(String route, Exchange exchange) {
        String method = exchange.request().getMethod();
        if (!method.equals("GET") && !method.equals("HEAD")) {
            exchange.response().getHeaders().put(HttpHeader.ALLOW, Pages.METHODS);
            exchange.refuse(route, Pages.wrongMethod());
        } else if (route.equals(READY) && !lifecycle.isReady()) {
            String detail = lifecycle.isDraining() ? "the service is stopping" : "the service is still warming up";
            exchange.refuse(route, new Problem(Problem.Kind.BUSY, detail));
        } else {
            String status = route.equals(LIVE) ? "live" : "ready";
            exchange.answerJson(route, Json.object(json -> json.writeStringField("status", status)));
        }
    }
}
