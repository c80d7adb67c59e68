package dev.tenon.cli;

import dev.tenon.engine.Capacity;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Limits;
import dev.tenon.engine.Tenon;
import dev.tenon.http.Server;

/** Serves the API. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Tenon tenon = Tenon.startWarming(Languages.installed(), Limits.DEFAULT, Capacity.ofThisMachine());
        Server.start(tenon, "127.0.0.1", Integer.parseInt(System.getenv().getOrDefault("TENON_PORT", "8080")));
    }
}
