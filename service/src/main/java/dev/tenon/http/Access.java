package dev.tenon.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Decides who may send work: bearer tokens, and a rate limit for each client. */
final class Access {
    private static final int MOST_CLIENTS = 100_000;
    private static final int LONGEST_CLIENT_NAME = 64;
    private static final String BEARER = "Bearer ";
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final HttpSettings.Clients settings;
    private final List<byte[]> tokens;
    private final LongSupplier clock;
    /** For each client, the time at which it will have earned back all that it has used. */
    private final Cache<String, AtomicLong> rested =
            Caffeine.newBuilder().maximumSize(MOST_CLIENTS).build();

    /** The clock gives nanoseconds. */
    Access(HttpSettings.Clients settings, LongSupplier clock) {
        this.settings = settings;
        this.tokens = settings.tokens().stream()
                .map(token -> token.getBytes(StandardCharsets.UTF_8))
                .toList();
        this.clock = clock;
    }

    /** Throws the problem that keeps the request out. One with a wrong token counts against its client's rate too. */
    void admit(Request request) {
        int token = tokens.isEmpty() ? -1 : indexOf(request.getHeaders().get(HttpHeader.AUTHORIZATION));
        if (settings.rate() > 0) charge(client(request, token));
        if (token < 0 && !tokens.isEmpty())
            throw new Problem(
                    Problem.Kind.UNAUTHORIZED,
                    "send the header 'Authorization: Bearer TOKEN' with one of this service's tokens");
    }

    /** Takes a time that depends on the length of the offered token alone. */
    private int indexOf(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) return -1;
        byte[] offered = authorization.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8);
        int index = -1;
        for (int i = 0; i < tokens.size(); i++) {
            if (MessageDigest.isEqual(offered, tokens.get(i))) index = i;
        }
        return index;
    }

    /** Of a list in the header only the last name counts: the proxy wrote that one, and the client the others. */
    private String client(Request request, int token) {
        List<String> lines =
                settings.header() == null ? List.of() : request.getHeaders().getValuesList(settings.header());
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        // Not read as a list with quotes, or the client could open one that swallows what the proxy added.
        String name = last.substring(last.lastIndexOf(',') + 1).strip();
        if (name.isEmpty()) return token >= 0 ? "token " + token : Request.getRemoteAddr(request);
        return name.substring(0, Math.min(name.length(), LONGEST_CLIENT_NAME));
    }

    void charge(String client) {
        long now = clock.getAsLong();
        long cost = (long) (SECOND / settings.rate());
        long allowance = cost * (settings.burst() - 1);
        AtomicLong restedAt = rested.get(client, unused -> new AtomicLong(now));
        long owed = restedAt.getAndUpdate(time -> time - now > allowance ? time : now + Math.max(time - now, 0) + cost)
                - now;
        if (owed <= allowance) return;
        String rate = BigDecimal.valueOf(settings.rate()).stripTrailingZeros().toPlainString();
        throw Problem.rateLimited(
                "this client is over the limit of " + rate + " requests a second",
                (owed - allowance + SECOND - 1) / SECOND);
    }
}
