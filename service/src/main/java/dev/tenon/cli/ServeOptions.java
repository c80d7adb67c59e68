package dev.tenon.cli;

import dev.tenon.archive.ArchiveLimits;
import dev.tenon.engine.Capacity;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Limits;
import dev.tenon.engine.Tenon;
import dev.tenon.http.HttpService;
import dev.tenon.http.HttpSettings;
import dev.tenon.npm.Registry;
import dev.tenon.npm.RegistrySettings;
import java.io.IOException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The service's settings. Each is a flag and a variable: {@code --max-files} is {@code TENON_MAX_FILES}. */
public final class ServeOptions {
    private static final int MIB = 1 << 20;
    private static final int MOST_MIB = 1 << 20;

    private static final int LEAST_BODY_MB = 16;
    private static final int MOST_BODY_MB = 64;

    private final Capacity machine = Capacity.ofThisMachine();

    @Option(names = "--host", description = "The address to listen on.")
    String host = "127.0.0.1";

    @Option(names = "--port", description = "The port; 0 takes a free one.")
    int port = 8080;

    @Option(names = "--workers", description = "Workers in each of the two lanes.")
    int workers = machine.workers();

    @Option(names = "--queue", description = "Requests that may wait in each lane.")
    int queue = machine.queue();

    @Option(names = "--max-body-mb", description = "The largest body, before and after gunzip; 16 to 64, by the heap.")
    @Nullable
    Integer maxBodyMb;

    @Option(names = "--max-archive-mb", description = "The largest archive, be it a body or a package's tarball.")
    long maxArchiveMb = ArchiveLimits.DEFAULT.packedBytes() / MIB;

    @Option(names = "--max-unpacked-mb", description = "The most that an archive may unpack to.")
    long maxUnpackedMb = ArchiveLimits.DEFAULT.unpackedBytes() / MIB;

    @Option(names = "--max-entries", description = "The most entries in an archive.")
    int maxEntries = ArchiveLimits.DEFAULT.entries();

    @Option(names = "--max-files", description = "The most files in a bundle.")
    int maxFiles = Limits.DEFAULT.files();

    @Option(names = "--max-pairs", description = "The most pairs or queries in a request.")
    int maxPairs = Limits.DEFAULT.pairs();

    @Option(names = "--max-nesting", description = "How deeply source and JSON may nest.")
    int maxNesting = Limits.DEFAULT.nesting();

    @Option(names = "--max-steps", description = "The work that a request may do.")
    long maxSteps = Limits.DEFAULT.steps();

    @Option(names = "--max-diagnostics", description = "The most diagnostics in an answer.")
    int maxDiagnostics = Limits.DEFAULT.diagnostics();

    @Option(names = "--timeout-ms", description = "The time that a request may wait and run; 10000 by default.")
    @Nullable
    Long timeoutMs;

    @Option(
            names = "--timeout-per-mb-ms",
            description = "More time for each MiB of a request; 4000 unless --timeout-ms is given.")
    @Nullable
    Long timeoutPerMbMs;

    @Option(names = "--check-memory-mb", description = "Memory for the large checks in progress.")
    long checkMemoryMb = machine.checkBytes() / MIB;

    @Option(names = "--body-memory-mb", description = "Memory for the bodies and answers in flight.")
    long bodyMemoryMb = Math.max(Runtime.getRuntime().maxMemory() / 8 / MIB, 3L * LEAST_BODY_MB);

    @Option(names = "--cache-mb", description = "Memory for the caches; 0 turns them off.")
    long cacheMb = machine.cacheBytes() / MIB;

    @Option(names = "--max-connections", description = "The most open connections.")
    int maxConnections = 4096;

    @Option(names = "--client-timeout-ms", description = "How long a client may stall.")
    long clientTimeoutMs = 10_000;

    @Option(names = "--warm-up-ms", description = "How long to rehearse before saying that it is ready.")
    long warmUpMs;

    @Option(names = "--drain-ms", description = "How long work is still taken after SIGTERM.")
    long drainMs;

    @Option(
            names = "--tokens",
            split = ",",
            showDefaultValue = Visibility.NEVER,
            description = "Bearer tokens, one of which a request for work must have.")
    List<String> tokens = new ArrayList<>();

    @Option(names = "--cors-origins", split = ",", description = "Origins whose pages may call the API, or *.")
    List<String> corsOrigins = new ArrayList<>();

    @Option(names = "--rate-limit", description = "Requests a second for each client; 0 is no limit.")
    double rateLimit;

    @Option(names = "--rate-burst", description = "Requests that a client may send at once; 0 is two seconds' worth.")
    int rateBurst;

    @Option(names = "--client-header", description = "The header in which a trusted proxy names the client.")
    @Nullable
    String clientHeader;

    @Option(
            names = "--log-requests",
            arity = "0..1",
            fallbackValue = "true",
            description = "Logs a line for each request.")
    boolean logRequests;

    @Mixin
    RegistryOptions npm = new RegistryOptions();

    @Option(names = "--npm-timeout-ms", description = "How long a request may wait for its packages.")
    long npmTimeoutMs = RegistrySettings.TIMEOUT.toMillis();

    @Option(names = "--npm-max-packages", description = "The most packages that a request may read.")
    int npmMaxPackages = RegistrySettings.MAX_PACKAGES;

    @Option(names = "--npm-max-mb", description = "How large the tarballs of one request may be together.")
    long npmMaxMb = RegistrySettings.MAX_BYTES / MIB;

    @Option(
            names = "--npm-cache-mb",
            description = "Memory for packages; by default half as much as for the other caches.")
    @Nullable
    Long npmCacheMb;

    /** Starts the service that these settings describe, with these languages. */
    public HttpService start(Languages languages) {
        HttpSettings http = http();
        ArchiveLimits archives = new ArchiveLimits(
                Math.min(bytes("--max-archive-mb", maxArchiveMb, 1), Integer.MAX_VALUE / 2),
                bytes("--max-unpacked-mb", maxUnpackedMb, 1),
                within("--max-entries", maxEntries, 1, 10_000_000));
        Registry registry = npm.open(
                millis("--npm-timeout-ms", npmTimeoutMs, 1),
                within("--npm-max-packages", npmMaxPackages, 1, 1_000_000),
                bytes("--npm-max-mb", npmMaxMb, 1),
                npmCacheMb == null ? bytes("--cache-mb", cacheMb, 0) / 2 : bytes("--npm-cache-mb", npmCacheMb, 0),
                archives);
        Duration warmUp = millis("--warm-up-ms", warmUpMs, 0);
        Tenon tenon = Tenon.startWarming(languages, limits(), capacity());
        try {
            return new HttpService(tenon, http, archives, registry, () -> {
                if (!warmUp.isZero()) new Rehearsal(tenon).repeatFor(warmUp);
            });
        } catch (RuntimeException failure) {
            tenon.close();
            Throwable cause = failure;
            while (cause.getCause() != null) cause = cause.getCause();
            if (!(cause instanceof IOException || cause instanceof UnresolvedAddressException)) throw failure;
            throw new UsageError("cannot listen on " + host + ":" + port + " (" + Variables.both("--host") + ", "
                    + Variables.both("--port") + "): "
                    + Objects.requireNonNullElse(cause.getMessage(), "the address is not known"));
        }
    }

    private Limits limits() {
        return new Limits(
                within("--max-files", maxFiles, 1, 10_000_000),
                within("--max-pairs", maxPairs, 1, 10_000_000),
                within("--max-nesting", maxNesting, 1, 10_000),
                within("--max-steps", maxSteps, 1L, Long.MAX_VALUE / 2),
                timeoutMs == null ? Limits.DEFAULT.time() : millis("--timeout-ms", timeoutMs, 1),
                within("--max-diagnostics", maxDiagnostics, 1, 10_000_000),
                timeoutPerMbMs != null
                        ? millis("--timeout-per-mb-ms", timeoutPerMbMs, 0)
                        : timeoutMs == null ? Limits.DEFAULT.timePerMebibyte() : Duration.ZERO);
    }

    private Capacity capacity() {
        return new Capacity(
                within("--workers", workers, 1, 1024),
                within("--queue", queue, 1, 1_000_000),
                bytes("--check-memory-mb", checkMemoryMb, 1),
                bytes("--cache-mb", cacheMb, 0));
    }

    private HttpSettings http() {
        within("--rate-limit", rateLimit, rateLimit == 0 ? 0 : 0.001, 1e6);
        int burst = within("--rate-burst", rateBurst, 0, 1_000_000) == 0 ? (int) Math.ceil(2 * rateLimit) : rateBurst;
        List<String> secrets = tokens.stream().map(String::strip).toList();
        if (secrets.contains("")) throw new UsageError(Variables.both("--tokens") + " holds an empty token");
        int bodyMb = maxBodyMb != null
                ? within("--max-body-mb", maxBodyMb, 1, 1024)
                : (int) Math.max(LEAST_BODY_MB, Math.min(MOST_BODY_MB, bodyMemoryMb * 3 / 10));
        return new HttpSettings(
                host,
                within("--port", port, 0, 65_535),
                bodyMb * MIB,
                bytes("--body-memory-mb", bodyMemoryMb, 3L * bodyMb),
                within("--max-connections", maxConnections, 1, 1_000_000),
                millis("--client-timeout-ms", clientTimeoutMs, 1),
                millis("--drain-ms", drainMs, 0),
                corsOrigins.stream().map(ServeOptions::origin).toList(),
                new HttpSettings.Clients(secrets, rateLimit, burst, clientHeader),
                logRequests);
    }

    /** As a browser sends it. */
    private static String origin(String text) {
        String origin = text.strip().replaceFirst("/$", "").toLowerCase(Locale.ROOT);
        if (origin.matches("\\*|[a-z][\\w+.-]*://[^/*\\s]+")) return origin;
        throw new UsageError(Variables.both("--cors-origins") + " takes * or origins such as https://example.com, not '"
                + text + "'");
    }

    private static long bytes(String flag, long mebibytes, long least) {
        return within(flag, mebibytes, least, (long) MOST_MIB) * MIB;
    }

    private static Duration millis(String flag, long millis, long least) {
        return Duration.ofMillis(within(flag, millis, least, Duration.ofDays(1).toMillis()));
    }

    static <T extends Comparable<T>> T within(String flag, T value, T least, T most) {
        if (value.compareTo(least) >= 0 && value.compareTo(most) <= 0) return value;
        throw new UsageError(Variables.both(flag) + " must be between " + least + " and " + most + ", not " + value);
    }
}
