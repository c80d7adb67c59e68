package dev.tenon.benchmarks;

import io.javalin.Javalin;

/** The web framework alone, which Tenon's start is measured against. */
public final class BareJavalin {
    private BareJavalin() {}

    public static void main(String[] arguments) {
        Javalin.create(config -> config.routes.get("/health/ready", context -> context.result("ready")))
                .start("127.0.0.1", Integer.parseInt(System.getenv("TENON_PORT")));
    }
}
