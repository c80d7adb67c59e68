package dev.tenon.engine;

import dev.tenon.budget.Budget;
import dev.tenon.language.Caches;
import dev.tenon.language.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The type checker, for use from Java. An instance owns its workers and caches, is safe to share between threads, and
 * should live as long as the application does.
 *
 * <pre>{@code
 * try (Tenon tenon = Tenon.start()) {
 *     InputFile file = InputFile.of("main.luax", "const n: number = \"one\"");
 *     CheckAnswer answer = tenon.check(CheckRequest.of(List.of(file)));
 *     answer.diagnostics().forEach(found -> System.out.println(found.message()));
 * }
 * }</pre>
 *
 * <p>A type error is part of an answer. A request that cannot be answered throws
 * {@link dev.tenon.language.InvalidRequest}, {@link TooLarge} or {@link Overloaded}.
 */
public final class Tenon implements AutoCloseable {
    private final Languages languages;
    private final Limits limits;
    private final Capacity capacity;
    private final SharedCaches caches;
    private final Scheduler scheduler;
    private final CompletableFuture<Void> warm;

    private Tenon(Languages languages, Limits limits, Capacity capacity, boolean warmUp, @Nullable Caches own) {
        this.languages = languages;
        this.limits = limits;
        this.capacity = capacity;
        this.caches = new SharedCaches(capacity.cacheBytes());
        this.scheduler = new Scheduler(languages, limits, capacity);
        List<Lane> lanes = scheduler.lanes();
        caches.idleCores.leaveRoomFor(
                () -> lanes.stream().mapToInt(Lane::busyWorkers).sum());
        List<CompletableFuture<Void>> started = new ArrayList<>();
        for (Lane lane : scheduler.lanes()) {
            // Beside a heavy request, opening a session over the loaded libraries costs little.
            boolean warmsLane = warmUp && lane == scheduler.quickLane();
            for (int i = 0; i < capacity.workers(); i++) {
                CompletableFuture<Void> done = new CompletableFuture<>();
                int firstLanguage = started.size();
                started.add(done);
                lane.addWorker(new Sessions(own != null ? own : caches.forWorker()), sessions -> {
                    try {
                        if (warmsLane) warmUp(languages, firstLanguage, sessions);
                        done.complete(null);
                    } catch (RuntimeException | Error fault) {
                        sessions.discard();
                        done.completeExceptionally(fault);
                    }
                });
            }
        }
        this.warm = CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new));
    }

    /** Starts with every language and the default limits. Each language loads its library on first use. */
    public static Tenon start() {
        return start(Languages.installed(), Limits.DEFAULT, Capacity.ofThisMachine());
    }

    /** Starts at once. Each language loads its library on first use. */
    public static Tenon start(Languages languages, Limits limits, Capacity capacity) {
        return new Tenon(languages, limits, capacity, false, null);
    }

    /** Starts at once, with the caches that a {@link Gathering} filled in place of its own. */
    public static Tenon startWith(Caches caches, Languages languages, Limits limits, Capacity capacity) {
        return new Tenon(languages, limits, capacity, false, caches);
    }

    /** Starts, and has the quick lane load every language before its first request: see {@link #warm}. */
    public static Tenon startWarming(Languages languages, Limits limits, Capacity capacity) {
        return new Tenon(languages, limits, capacity, true, null);
    }

    /** Workers begin with different languages, so that the libraries load side by side. */
    private static void warmUp(Languages languages, int first, Sessions sessions) {
        List<Language> order = new ArrayList<>(languages.all());
        Collections.rotate(order, first);
        for (Language language : order) {
            Checker checker = new Checker(languages, sessions, Limits.DEFAULT, Budget.unlimited(), () -> {});
            checker.check(CheckRequest.of(
                    List.of(InputFile.of("main" + language.extensions().get(0), ""))));
            checker.relate(AssignabilityRequest.of(
                    language.name(), "", List.of(new AssignabilityRequest.TypePair("string", "string"))));
        }
    }

    /** The version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Tenon.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Completes when every worker is ready for requests. */
    public CompletableFuture<Void> warm() {
        return warm.copy();
    }

    /** Checks a bundle of files, which may import one another. */
    public CheckAnswer check(CheckRequest request) {
        return await(submit(sizeOf(request.files()), checker -> checker.check(request)));
    }

    /** Answers what an editor asks: hover, completions, signatures and definitions. The text may be broken at the cursor. */
    public QueryAnswer query(QueryRequest request) {
        return await(submit(sizeOf(request.bundle().files()), checker -> checker.query(request)));
    }

    /** Tells for each pair of types whether the source fits the target, and if not, why. */
    public AssignabilityAnswer relate(AssignabilityRequest request) {
        return await(
                submit(sizeOf(request.files()) + request.declarations().length(), checker -> checker.relate(request)));
    }

    /** Tells which exports of a library changed between two versions, and whom that breaks. */
    public CompatibilityAnswer compare(CompatibilityRequest request) {
        return await(submit(
                sizeOf(request.before().files()) + sizeOf(request.after().files()),
                checker -> checker.compare(request)));
    }

    /**
     * Runs one request on a worker, without waiting for it. Cancelling the result ends the work.
     *
     * @param inputBytes about how large the request is, which decides its lane and its memory
     * @param work may be run more than once, so it must have no side effects before the checker has answered
     */
    public <T> CompletableFuture<T> submit(long inputBytes, Function<Checker, T> work) {
        return scheduler.submit(inputBytes, work);
    }

    /**
     * What a {@link Gathering} may spend, from now on. How much it will read is not known, so it has the time of the
     * largest request. If the heap runs short, spending throws {@link Overloaded}.
     */
    public Budget gatheringBudget() {
        Budget budget = new Budget(
                limits.steps(),
                capacity.checkBytes(),
                limits.nesting(),
                System.nanoTime() + limits.timeFor(Long.MAX_VALUE).toNanos());
        BooleanSupplier heapIsShort = scheduler.watchHeap();
        budget.endWhen(() -> {
            if (heapIsShort.getAsBoolean()) throw new Overloaded(Overloaded.Shortage.HEAP);
            return false;
        });
        return budget;
    }

    public Languages languages() {
        return languages;
    }

    public Limits limits() {
        return limits;
    }

    public Capacity capacity() {
        return capacity;
    }

    public SharedCaches caches() {
        return caches;
    }

    public List<Lane> lanes() {
        return scheduler.lanes();
    }

    /** Whether more threads are stuck than a lane has workers. Only a restart is sure to get their processors back. */
    public boolean isStuck() {
        return lanes().stream().mapToInt(Lane::stuckWorkers).sum() > capacity.workers();
    }

    /** Refuses the requests that wait. Those in progress finish. */
    @Override
    public void close() {
        scheduler.close();
    }

    private static long sizeOf(List<InputFile> files) {
        return files.stream().mapToLong(file -> file.content().length()).sum();
    }

    private static <T> T await(CompletableFuture<T> answer) {
        try {
            return answer.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
