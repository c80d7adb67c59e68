package dev.tenon.cli;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Objects;

/** The container's health check, which needs nothing but a JVM. It exits with 0 if the service beside it is ready. */
public final class HealthCheck {
    private static final int TIMEOUT_MILLIS = 3000;

    private HealthCheck() {}

    public static void main(String[] arguments) throws IOException {
        String port = Objects.requireNonNullElse(Environment.ofThisProcess().variable("TENON_PORT"), "8080");
        URI ready = URI.create("http://127.0.0.1:" + port + "/health/ready");
        HttpURLConnection connection = (HttpURLConnection) ready.toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        System.exit(connection.getResponseCode() == HttpURLConnection.HTTP_OK ? 0 : 1);
    }
}
