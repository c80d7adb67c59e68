package dev.tenon.http;

import dev.tenon.report.Format;
import dev.tenon.report.Json;
import dev.tenon.report.Rendered;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * One request on its way to its answer. Sending never waits for the client, as Javalin's own {@code result} would.
 *
 * @param output sends the whole body
 */
record Exchange(
        Request request,
        Response response,
        BiConsumer<ByteBuffer, Callback> output,
        Callback done,
        String id,
        Exchanges service) {
    /** The route of a request that matched none. */
    static final String NO_ROUTE = "other";

    /** For the log alone, as nginx has it. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

    private static final Duration DISCARD_TIME = Duration.ofSeconds(5);

    /** Runs something once the answer has been sent, or the client has gone. */
    Exchange finallyDo(Runnable last) {
        return new Exchange(request, response, output, Callback.from(last, done), id, service);
    }

    void answer(String route, Rendered answer, byte[] body) {
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, answer.format().contentType())
                .put("Tenon-Ok", Boolean.toString(answer.ok()))
                .put("Tenon-Complete", Boolean.toString(answer.complete()));
        send(
                route,
                answer.language(),
                HttpStatus.OK_200,
                answer.ok() ? "ok" : answer.complete() ? "findings" : "incomplete",
                body,
                done);
    }

    void answerJson(String route, byte[] body) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Format.JSON.contentType());
        send(route, Metrics.NO_LANGUAGE, HttpStatus.OK_200, "ok", body, done);
    }

    void answerNothing() {
        response.setStatus(HttpStatus.NO_CONTENT_204);
        output.accept(ByteBuffer.allocate(0), done);
    }

    /** Ends a request whose client has gone. */
    void abandon(String route) {
        long nanos = System.nanoTime() - request.getBeginNanoTime();
        service.records().finished(id, route, Metrics.NO_LANGUAGE, CLIENT_CLOSED_REQUEST, "cancelled", nanos);
        done.failed(new EofException("the client has gone"));
    }

    void disconnect() {
        request.getConnectionMetaData().getConnection().getEndPoint().close();
    }

    void refuse(String route, Problem problem) {
        refuse(route, problem, done);
    }

    /** Afterwards reads the rest of the body for a while: many clients see no answer until they have sent it all. */
    void refuseUnread(String route, Problem problem) {
        if (problem.kind() == Problem.Kind.TOO_LARGE || problem.kind() == Problem.Kind.TOO_SLOW)
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
        BodyReader discard = new BodyReader(request, DISCARD_TIME, bytes -> {}, Callback.from(done::succeeded));
        refuse(
                route,
                problem,
                problem.kind() == Problem.Kind.TOO_SLOW
                        ? done
                        : Callback.from(() -> request.getContext().execute(discard), done::failed));
    }

    private void refuse(String route, Problem problem, Callback sent) {
        service.records().refused(id, problem);
        problem.addHeaders(response.getHeaders()::put);
        send(route, Metrics.NO_LANGUAGE, problem.status(), Json.id(problem.kind()), problem.body(id), sent);
    }

    private void send(String route, String language, int status, String outcome, byte[] body, Callback sent) {
        service.records()
                .finished(id, route, language, status, outcome, System.nanoTime() - request.getBeginNanoTime());
        service.closeIfDraining(response);
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_LENGTH, body.length);
        output.accept(ByteBuffer.wrap(body), sent);
    }
}
