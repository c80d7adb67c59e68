package dev.tenon.http;

import dev.tenon.engine.Checker;
import dev.tenon.engine.Tenon;
import dev.tenon.language.InvalidRequest;
import dev.tenon.report.Json;
import dev.tenon.report.JsonAnswers;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.function.BiFunction;

/** Serves the API. */
public final class Server {
    private Server() {}

    public static void start(Tenon tenon, String host, int port) {
        RequestReader reader = new RequestReader(tenon.limits());
        Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.http.maxRequestSize = 16 << 20;
                    if (Server.class.getResource("/public") != null) config.staticFiles.add("/public");
                    config.routes.get(
                            "/health/ready",
                            context -> context.status(tenon.warm().isDone() ? 200 : 503));
                    config.routes.post(
                            "/v1/check",
                            context -> answer(
                                    tenon,
                                    context,
                                    (checker, body) -> JsonAnswers.of(checker.check(reader.check(body)))));
                    config.routes.post(
                            "/v1/assignability",
                            context -> answer(
                                    tenon,
                                    context,
                                    (checker, body) -> JsonAnswers.of(checker.relate(reader.assignability(body)))));
                    config.routes.post(
                            "/v1/compatibility",
                            context -> answer(
                                    tenon,
                                    context,
                                    (checker, body) -> JsonAnswers.of(checker.compare(reader.compatibility(body)))));
                })
                .start(host, port);
    }

    private static void answer(Tenon tenon, Context context, BiFunction<Checker, Body, byte[]> work) {
        byte[] bytes = context.bodyAsBytes();
        context.contentType("application/json");
        context.future(() -> tenon.submit(bytes.length, checker -> work.apply(checker, new Body(bytes, bytes.length)))
                .handle((answer, failure) -> {
                    if (failure == null) return context.result(answer);
                    if (!(failure instanceof InvalidRequest))
                        org.slf4j.LoggerFactory.getLogger(Server.class).error("The checker failed", failure);
                    return context.status(failure instanceof InvalidRequest ? 400 : 500)
                            .result(Json.object(json -> json.writeStringField("detail", failure.toString())));
                }));
    }
}
