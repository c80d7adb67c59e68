package dev.tenon.npm;

import java.util.Set;

/** The modules of Node itself. The registry has unrelated packages under most of their names. */
final class BuiltInModules {
    private static final Set<String> NAMES = Set.of(
            ("assert async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel dns domain"
                            + " events fs http http2 https inspector module net os path perf_hooks process punycode querystring"
                            + " readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi"
                            + " worker_threads zlib")
                    .split(" ", -1));

    private BuiltInModules() {}

    /** Also for the name of its {@code @types} package. */
    static boolean has(String name) {
        return NAMES.contains(name.startsWith("@types/") ? name.substring("@types/".length()) : name);
    }
}
