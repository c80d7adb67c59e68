package dev.tenon.http;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the service meets its clients.
 *
 * @param port 0 for any free one
 * @param maxBodyBytes the most that a body may hold, before and after gunzip
 * @param bodyMemoryBytes what the bodies and answers in flight may take together
 * @param clientTimeout how long a client may stall while it sends a body or reads an answer
 * @param drainDelay how long requests are still taken after the service has said that it is not ready
 * @param corsOrigins the origins whose pages may call the API, or {@code *}
 */
public record HttpSettings(
        String host,
        int port,
        int maxBodyBytes,
        long bodyMemoryBytes,
        int maxConnections,
        Duration clientTimeout,
        Duration drainDelay,
        List<String> corsOrigins,
        Clients clients,
        boolean logRequests) {
    /**
     * Who may send work, and how much.
     *
     * @param tokens empty to let anyone in
     * @param rate requests a second for each client; 0 for no limit
     * @param burst how many requests a client may send at once
     * @param header the header in which a trusted proxy names the client
     */
    public record Clients(
            List<String> tokens,
            double rate,
            int burst,
            @Nullable String header) {}
}
