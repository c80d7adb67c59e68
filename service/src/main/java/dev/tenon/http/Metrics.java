package dev.tenon.http;

import dev.tenon.engine.CacheUse;
import dev.tenon.engine.Lane;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.SharedCaches;
import dev.tenon.engine.Tenon;
import dev.tenon.npm.Registry;
import dev.tenon.report.Json;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** What {@code /metrics} shows. Every label's values come from the service, never from a client. */
final class Metrics implements AutoCloseable {
    /** The language of a request that did not get as far as one. */
    static final String NO_LANGUAGE = "none";

    private static final Duration[] BUCKETS = LongStream.of(
                    1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmMeters jvm = new JvmMeters(registry);
    private final Map<Series, Timer> requests = new ConcurrentHashMap<>();
    private final Map<Overloaded.Shortage, Counter> shortages = new EnumMap<>(Overloaded.Shortage.class);
    private final Counter rateLimited = refusals("rate");

    private record Series(String route, String language, String outcome) {}

    Metrics(Tenon tenon, BodyMemory bodies) {
        for (Overloaded.Shortage shortage : Overloaded.Shortage.values())
            shortages.put(shortage, refusals(Json.id(shortage)));
        for (Lane lane : tenon.lanes()) {
            gauge("tenon.queue.depth", "Requests that wait for a worker", lane::waiting, "lane", lane.name());
            gauge("tenon.workers", "Workers", lane::workers, "lane", lane.name());
            gauge("tenon.workers.busy", "Workers that are running a request", lane::busyWorkers, "lane", lane.name());
            gauge(
                    "tenon.workers.stuck",
                    "Threads that still run a request past its deadline",
                    lane::stuckWorkers,
                    "lane",
                    lane.name());
            FunctionCounter.builder("tenon.workers.replaced", lane, each -> (double) each.standInsStarted())
                    .description("Workers started in place of one that overran its time")
                    .tag("lane", lane.name())
                    .register(registry);
        }
        gauge("tenon.body.bytes", "Bytes of the bodies and answers in flight", bodies::used);
        cache("parsed", tenon.caches(), SharedCaches::parsedFiles);
        cache("checked", tenon.caches(), SharedCaches::checkedModules);
        cache("layer", tenon.caches(), SharedCaches::layers);
        cache("relation", tenon.caches(), SharedCaches::relations);
    }

    void watch(Registry npm) {
        cache("packages", npm, Registry::cacheUse);
        fetches("ok", npm, Registry.Traffic::succeeded);
        fetches("failed", npm, Registry.Traffic::failed);
        fetches("retried", npm, Registry.Traffic::retried);
        FunctionCounter.builder("tenon.registry.bytes", npm, each ->
                        (double) each.traffic().bytes())
                .description("Bytes downloaded from the registry")
                .register(registry);
    }

    private void fetches(String outcome, Registry npm, ToLongFunction<Registry.Traffic> count) {
        FunctionCounter.builder("tenon.registry.fetches", npm, each -> (double) count.applyAsLong(each.traffic()))
                .description("Tries at downloading a tarball or a list of versions")
                .tag("outcome", outcome)
                .register(registry);
    }

    void request(String route, String language, String outcome, long nanos) {
        requests.computeIfAbsent(new Series(route, language, outcome), this::timer)
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    /** Counts a problem that sends a client away to try again. */
    void refusal(Problem problem) {
        if (problem.kind() == Problem.Kind.RATE_LIMITED) rateLimited.increment();
        else if (problem.getCause() instanceof Overloaded overloaded)
            Objects.requireNonNull(shortages.get(overloaded.shortage())).increment();
    }

    String scrape() {
        jvm.bindOnce();
        return registry.scrape();
    }

    private Timer timer(Series series) {
        return Timer.builder("tenon.requests")
                .description("Requests, from their first byte to their answer")
                .tags("route", series.route(), "language", series.language(), "outcome", series.outcome())
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private Counter refusals(String reason) {
        return Counter.builder("tenon.refusals")
                .description("Requests that were sent away to try again")
                .tag("reason", reason)
                .register(registry);
    }

    private void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder(name, value).description(description).tags(tags).register(registry);
    }

    private <T> void cache(String name, T caches, Function<T, CacheUse> use) {
        FunctionCounter.builder("tenon.cache.hits", caches, each ->
                        (double) use.apply(each).hits())
                .description("Look-ups that found an entry")
                .tag("cache", name)
                .register(registry);
        FunctionCounter.builder("tenon.cache.misses", caches, each ->
                        (double) use.apply(each).misses())
                .description("Look-ups that found none")
                .tag("cache", name)
                .register(registry);
        FunctionCounter.builder("tenon.cache.evictions", caches, each ->
                        (double) use.apply(each).evictions())
                .description("Entries dropped for room")
                .tag("cache", name)
                .register(registry);
        gauge("tenon.cache.size", "Entries held", () -> use.apply(caches).entries(), "cache", name);
    }

    @Override
    public void close() {
        jvm.close();
        registry.close();
    }
}
