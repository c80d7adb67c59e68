package dev.tenon.npm;

import dev.tenon.archive.ArchiveLimits;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one request has asked of the registry, under that request's limits. Nothing here waits: a look-up gives its
 * result, or throws {@link Unavailable}, or starts a download and throws {@link Pending}.
 */
public final class Downloads {
    /** So that one request leaves threads for the others, and passes its limit of bytes by little. */
    private static final int AT_ONCE = 8;

    /** Finding what a project uses without declaring it takes the version lists of packages that are never read. */
    private static final int PACKUMENTS_PER_PACKAGE = 2;

    /** What is kept of downloads is in memory, and may be one part in this many of their limit. */
    private static final int PARTS_HELD = 4;

    private final Registry registry;
    private final long deadline;
    private final Map<Object, Object> outcomes = new HashMap<>();
    private final Queue<Wanted> waiting = new ArrayDeque<>();
    private CompletableFuture<Boolean> settled = CompletableFuture.completedFuture(true);
    private int running;
    private int packuments;
    private int tarballs;
    private long packedBytes;
    private long heldBytes;
    private boolean isStarting;

    private record Wanted(Object key, Supplier<? extends CompletableFuture<?>> download) {}

    private record Versions(String name, boolean isGuess) {}

    private record Contents(Release release, Integrity integrity, boolean withScripts) {}

    public Downloads(Registry registry) {
        this.registry = registry;
        this.deadline = System.nanoTime() + registry.settings().timeout().toNanos();
    }

    /** Completes when no download is pending, or the request's time for them is over. */
    public synchronized CompletableFuture<Boolean> settled() {
        if (running == 0) return CompletableFuture.completedFuture(true);
        if (settled.isDone()) settled = new CompletableFuture<>();
        return settled.completeOnTimeout(false, deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    /** The version that a name with a range or a tag, such as {@code kettle@^1.2}, stands for, and its files. */
    public CompletableFuture<Published> published(String specifier) {
        String name = Release.nameIn(specifier);
        try {
            Packument.Version version = version(name, Release.afterName(specifier), false);
            Release release = new Release(name, version.number());
            return CompletableFuture.completedFuture(
                    new Published(release, tarball(release, null, true).files()));
        } catch (Pending pending) {
            return settled().thenCompose(unused -> published(specifier));
        } catch (Unavailable unavailable) {
            return CompletableFuture.failedFuture(unavailable);
        }
    }

    LockFile lockFile(String name, String text) {
        return registry.lockFile(name, text);
    }

    synchronized Packument.Version version(String name, String range, boolean isGuess) {
        Packument.Version version = packument(name, isGuess).pick(range);
        if (version != null) return version;
        if (!isGuess) registry.forget(name);
        throw Unavailable.absent("the registry has no version of it that fits '" + shortened(range) + "'");
    }

    private static String shortened(String range) {
        return range.length() <= 60 ? range : range.substring(0, 60) + "…";
    }

    private Packument packument(String name, boolean isGuess) {
        if (outcomes.get(new Versions(name, !isGuess)) instanceof Packument known) return known;
        Versions key = new Versions(name, isGuess);
        if (!outcomes.containsKey(key)
                && ++packuments > PACKUMENTS_PER_PACKAGE * registry.settings().maxPackages()) throw tooMany();
        return (Packument) outcome(
                key,
                () -> isGuess ? registry.mayBeAbsent(name, () -> registry.packument(name)) : registry.packument(name));
    }

    Tarball tarball(Release release, @Nullable Integrity locked, boolean withScripts) {
        return tarball(release, locked, withScripts, false);
    }

    Tarball optionalTarball(Release release, @Nullable Integrity locked) {
        return tarball(release, locked, false, true);
    }

    /** Without a hash from a lock file, the registry's own is taken. */
    private synchronized Tarball tarball(
            Release release, @Nullable Integrity locked, boolean withScripts, boolean isOptional) {
        Packument.Version listed = locked == null ? version(release.name(), release.version(), isOptional) : null;
        Integrity integrity = listed == null ? locked : listed.integrity();
        if (integrity == null) throw new Unavailable("the registry gives no integrity hash for it");
        Contents key = new Contents(release, integrity, withScripts);
        if (!outcomes.containsKey(key) && ++tarballs > registry.settings().maxPackages()) throw tooMany();
        Supplier<CompletableFuture<Tarball>> download = () -> registry.tarball(release, integrity, listed, withScripts);
        return (Tarball) outcome(key, () -> isOptional ? registry.mayBeAbsent(key, download) : download.get());
    }

    private Unavailable tooMany() {
        return new Unavailable("the request needs more than the limit of "
                + registry.settings().maxPackages() + " packages");
    }

    private Object outcome(Object key, Supplier<? extends CompletableFuture<?>> download) {
        if (outcomes.putIfAbsent(key, new Pending()) == null) {
            waiting.add(new Wanted(key, download));
            startMore();
        }
        Object outcome = outcomes.get(key);
        if (outcome instanceof Pending && System.nanoTime() - deadline >= 0) throw late();
        if (outcome instanceof RuntimeException failure) throw failure;
        return Objects.requireNonNull(outcome);
    }

    /** What the cache has ends at once, so a warm request is never pending. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage takes every outcome.
    private void startMore() {
        if (isStarting) return;
        isStarting = true;
        while (running < AT_ONCE && !waiting.isEmpty()) {
            Wanted next = waiting.remove();
            Unavailable refusal = refusal();
            if (refusal != null) {
                outcomes.put(next.key(), refusal);
                continue;
            }
            running++;
            next.download().get().whenComplete((value, failure) -> end(next.key(), value, failure));
        }
        isStarting = false;
    }

    private @Nullable Unavailable refusal() {
        long most = registry.settings().maxBytes();
        if (packedBytes > most || heldBytes > most / PARTS_HELD) return tooLarge();
        return System.nanoTime() - deadline >= 0 ? late() : null;
    }

    private Unavailable tooLarge() {
        return new Unavailable("the request's packages are larger than the limit of "
                + ArchiveLimits.size(registry.settings().maxBytes()) + " allows");
    }

    private static Unavailable late() {
        return new Unavailable("the registry did not answer in time");
    }

    private void end(Object key, @Nullable Object value, @Nullable Throwable failure) {
        CompletableFuture<Boolean> done;
        synchronized (this) {
            running--;
            if (value instanceof Tarball tarball) {
                packedBytes += tarball.packedBytes();
                heldBytes += tarball.weight();
            } else if (value instanceof Packument packument) {
                heldBytes += packument.weight();
            }
            boolean isOver = value instanceof Tarball
                    && packedBytes > registry.settings().maxBytes();
            outcomes.put(key, isOver ? tooLarge() : value != null ? value : Unavailable.causeOf(failure));
            startMore();
            done = running == 0 && waiting.isEmpty() ? settled : null;
        }
        if (done != null) done.complete(true);
    }
}
