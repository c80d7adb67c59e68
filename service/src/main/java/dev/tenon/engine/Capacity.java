package dev.tenon.engine;

/**
 * What all requests share.
 *
 * @param workers the threads of each of the two lanes
 * @param queue how many requests may wait in each lane
 * @param checkBytes the memory that the large checks in progress may take together
 * @param cacheBytes the memory of the caches that outlive a request; 0 turns them off
 */
public record Capacity(int workers, int queue, long checkBytes, long cacheBytes) {
    /** Sized from the processors and the heap of this JVM. */
    public static Capacity ofThisMachine() {
        Runtime runtime = Runtime.getRuntime();
        long heap = runtime.maxMemory();
        return new Capacity(runtime.availableProcessors(), 256, heap / 2, Math.min(heap / 4, 2L << 30));
    }

    public Capacity withWorkers(int count) {
        return new Capacity(count, queue, checkBytes, cacheBytes);
    }

    public Capacity withoutCaches() {
        return new Capacity(workers, queue, checkBytes, 0);
    }
}
