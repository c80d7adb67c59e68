package dev.tenon.typescript;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.language.Caches;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Packages;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes a {@link Layer} from the shared cache or makes one, and puts it back. */
record Layers(Caches caches) {
    /** With more text of its own than this, a project spends little of its time on its dependencies. */
    private static final long LARGEST_LEARNT = 2 << 20;
    /** A budget counts types. The tables that lead to them take as much again. */
    private static final int BYTES_PER_BYTE_COUNTED = 2;

    /**
     * What a request brings to a layer.
     *
     * @param isChanged whether a file differs from the project's last version; null if the work is not to be learnt from
     */
    record Demand(
            Sources sources,
            Dependencies dependencies,
            Predicate<BoundFile> isChecked,
            @Nullable Predicate<ProjectFile> isChanged) {}

    /** Null, with the work not done, if there is no layer and none is worth making. */
    <T> @Nullable T with(Demand demand, Function<Lease, T> work) {
        long changedSize = 0;
        long ownSize = 0;
        boolean isStable = true;
        for (ProjectFile file : demand.sources.project().files()) {
            boolean isChanged = demand.isChanged != null && demand.isChanged.test(file);
            if (demand.dependencies.has(file.bound())) {
                isStable &= !isChanged || Packages.isInstalled(file.path());
            } else {
                ownSize += file.bound().source().text().length();
                if (isChanged) changedSize += file.bound().source().text().length();
            }
        }
        boolean mayLearn = demand.isChanged != null && ownSize <= LARGEST_LEARNT;
        Layer layer = take(demand);
        // A layer over the project's own globals is of no use while those change with each request.
        if (layer == null && !(mayLearn && isStable)) return null;
        if (layer == null)
            layer = new Layer(
                    new Checker(demand.dependencies.library(), demand.sources.options(), caches.relationEntries()));
        return use(layer, demand, mayLearn && layer.learnsFrom(changedSize, ownSize), work);
    }

    private @Nullable Layer take(Demand demand) {
        Layer layer = caches.take(demand.dependencies, Layer.class);
        if (layer == null) return null;
        boolean lacksFindings = false;
        boolean meetsSpent = false;
        for (BoundFile file : demand.sources.files()) {
            if (!demand.dependencies.has(file)) meetsSpent |= layer.spent.contains(file);
            else lacksFindings |= !layer.found.containsKey(file) && demand.isChecked.test(file);
        }
        if (meetsSpent) caches.forgetParsed(layer.spent);
        return lacksFindings || meetsSpent ? null : layer;
    }

    private <T> T use(Layer layer, Demand demand, boolean learns, Function<Lease, T> work) {
        Budget budget = demand.sources.job().budget();
        Lease lease = new Lease(layer, demand.dependencies, learns);
        // While it is out of the cache, its memory is the request's.
        budget.retainQuietly(layer.bytes);
        long before = budget.retained();
        if (learns) layer.checker.system.types.thaw();
        boolean isIntact = false;
        try {
            T result = work.apply(lease);
            isIntact = !learns || lease.isSound();
            if (learns && isIntact) learn(layer, demand, BYTES_PER_BYTE_COUNTED * (budget.retained() - before));
            return result;
        } catch (LimitExceeded limit) {
            isIntact = !learns;
            throw limit;
        } finally {
            layer.checker.reset();
            if (isIntact) caches.give(demand.dependencies, layer, layer.bytes);
        }
    }

    private void learn(Layer layer, Demand demand, long bytes) {
        layer.checker.system.types.freeze();
        layer.checker.program.keep();
        layer.bytes += bytes;
        for (BoundFile file : demand.sources.files()) {
            if (!demand.dependencies.has(file) && layer.spent.add(file)) layer.bytes += file.retainedBytes();
        }
        caches.forgetParsed(layer.spent);
    }
}
