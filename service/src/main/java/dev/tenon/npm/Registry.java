package dev.tenon.npm;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.stats.CacheStats;
import dev.tenon.archive.MeteredStream;
import dev.tenon.engine.CacheUse;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The operator's registry behind a bounded cache. What several requests want at once is downloaded once. */
public final class Registry implements AutoCloseable {
    /** How long a range goes without seeing a new version, and a guess a new package. */
    private static final Duration FRESH = Duration.ofMinutes(5);

    private static final long LARGEST_PACKUMENT = 128L << 20;
    private static final int BYTES_PER_ENTRY = 400;
    private static final String ABBREVIATED = "application/vnd.npm.install-v1+json, application/json; q=0.8";

    private final RegistrySettings settings;
    private final RegistryClient client;
    private final Cache<Object, Kept> cache;
    private final Map<Object, CompletableFuture<Object>> inFlight = new ConcurrentHashMap<>();

    private record Kept(Object value, int weight, long sinceNanos) {
        boolean isFresh() {
            return System.nanoTime() - sinceNanos < FRESH.toNanos();
        }
    }

    private record Versions(String name) {}

    private record Absence(Object key) {}

    private record LockText(String name, String text) {}

    /** The hash is a part of the key, so no request can plant other content under a name. */
    private record Contents(Release release, Integrity integrity, boolean withScripts) {}

    /** What has been downloaded since the start. */
    public record Traffic(long succeeded, long failed, long retried, long bytes) {}

    public Registry(RegistrySettings settings) {
        this.settings = settings;
        this.client = new RegistryClient(settings);
        this.cache = Caffeine.newBuilder()
                .maximumWeight(settings.cacheBytes())
                .<Object, Kept>weigher((key, kept) -> BYTES_PER_ENTRY + kept.weight())
                .executor(Runnable::run)
                .recordStats()
                .build();
    }

    public RegistrySettings settings() {
        return settings;
    }

    public Traffic traffic() {
        return new Traffic(client.succeeded.sum(), client.failed.sum(), client.retried.sum(), client.bytes.sum());
    }

    public CacheUse cacheUse() {
        CacheStats stats = cache.stats();
        return new CacheUse(stats.hitCount(), stats.missCount(), stats.evictionCount(), cache.estimatedSize());
    }

    @Override
    public void close() {
        client.close();
    }

    /** For a guess or an optional package, that the registry lacks it is an answer, and is kept. No failure is. */
    <T> CompletableFuture<T> mayBeAbsent(Object key, Supplier<CompletableFuture<T>> download) {
        Kept absence = cache.asMap().get(new Absence(key));
        if (absence != null && absence.isFresh()) return CompletableFuture.failedFuture((Unavailable) absence.value());
        return download.get().whenComplete((found, failure) -> {
            if (failure != null && Unavailable.isAbsence(failure))
                keep(new Absence(key), Unavailable.causeOf(failure), 0);
        });
    }

    CompletableFuture<Packument> packument(String name) {
        if (!Release.isName(name))
            return CompletableFuture.failedFuture(Unavailable.absent("that is no package's name"));
        Kept known = cache.asMap().get(new Versions(name));
        if (known != null && !known.isFresh()) forget(name);
        return shared(new Versions(name), Packument.class, Packument::weight, () -> download(name));
    }

    private CompletableFuture<Packument> download(String name) {
        return client.get(
                client.route(name.replace("/", "%2f")),
                ABBREVIATED,
                body -> Packument.read(new MeteredStream(body, count -> {
                    if (count > LARGEST_PACKUMENT)
                        throw new Unavailable("the registry's list of its versions is too long");
                })));
    }

    /** For a list of versions that lacks one which was asked for: it may have been published since. */
    void forget(String name) {
        cache.invalidate(new Versions(name));
    }

    /**
     * A locked tarball is first asked for where npm's own registry has it, which saves the list of versions.
     *
     * @param listed what the registry says of this version, if it was asked
     */
    CompletableFuture<Tarball> tarball(
            Release release, Integrity integrity, Packument.@Nullable Version listed, boolean withScripts) {
        if (!Release.isName(release.name()) || !Release.isVersion(release.version()))
            return CompletableFuture.failedFuture(new Unavailable("its name or version is malformed"));
        Contents contents = new Contents(release, integrity, withScripts);
        return shared(contents, Tarball.class, Tarball::weight, () -> {
            if (listed != null) return download(contents, listed);
            return download(contents, usualAddress(release)).exceptionallyCompose(failure -> {
                RuntimeException cause = Unavailable.causeOf(failure);
                if (!Unavailable.isAbsence(cause)) throw cause;
                return packument(release.name()).thenCompose(versions -> {
                    Packument.Version version = versions.exactly(release.version());
                    if (version != null) return download(contents, version);
                    forget(release.name());
                    throw cause;
                });
            });
        });
    }

    /** A mirror often leaves the addresses of the registry that it copies, and serves the same paths itself. */
    private CompletableFuture<Tarball> download(Contents contents, Packument.Version listed) {
        URI address = RegistryClient.resolve(client.route(""), listed.tarball());
        if (client.mayAsk(address)) return download(contents, address);
        return download(contents, usualAddress(contents.release())).exceptionallyCompose(failure -> {
            throw Unavailable.isAbsence(failure) ? RegistryClient.otherOrigin() : Unavailable.causeOf(failure);
        });
    }

    private URI usualAddress(Release release) {
        String unscoped = release.name().substring(release.name().indexOf('/') + 1);
        return client.route(release.name() + "/-/" + unscoped + "-" + release.version() + ".tgz");
    }

    private CompletableFuture<Tarball> download(Contents contents, URI address) {
        return client.get(
                address,
                "*/*",
                body -> Tarball.read(body, contents.integrity(), contents.withScripts(), settings.tarballs()));
    }

    /** A lock file is long, and the same in most of a repository's requests. */
    LockFile lockFile(String name, String text) {
        LockText key = new LockText(name, text);
        Kept known = cache.getIfPresent(key);
        if (known != null) return (LockFile) known.value();
        LockFile lock = LockFile.parse(name, text);
        keep(key, lock, 3 * text.length());
        return lock;
    }

    private void keep(Object key, Object value, int weight) {
        if (settings.cacheBytes() > 0) cache.put(key, new Kept(value, weight, System.nanoTime()));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The stage passes every outcome on.
    private <T> CompletableFuture<T> shared(
            Object key, Class<T> type, ToIntFunction<T> weight, Supplier<CompletableFuture<T>> download) {
        Kept known = cache.getIfPresent(key);
        if (known != null) return CompletableFuture.completedFuture(type.cast(known.value()));
        CompletableFuture<Object> mine = new CompletableFuture<>();
        CompletableFuture<Object> running = inFlight.putIfAbsent(key, mine);
        if (running != null) return running.thenApply(type::cast);
        // Another download may have ended since the cache was asked.
        Kept meanwhile = cache.asMap().get(key);
        CompletableFuture.completedFuture(key)
                .thenCompose(unused -> meanwhile == null
                        ? download.get()
                        : CompletableFuture.completedFuture(type.cast(meanwhile.value())))
                .whenComplete((value, failure) -> {
                    if (failure == null) keep(key, value, weight.applyAsInt(value));
                    inFlight.remove(key);
                    if (failure == null) mine.complete(value);
                    else mine.completeExceptionally(failure);
                });
        return mine.thenApply(type::cast);
    }
}
