package dev.tenon.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.sun.management.ThreadMXBean;
import dev.tenon.language.Caches;
import dev.tenon.language.Weighed;
import dev.tenon.source.SourceFile;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The caches that outlive a request, bounded by the estimated memory of what they hold. */
public final class SharedCaches {
    /** Shorter declarations of pairs seldom come again, and are parsed faster than the collector would move their trees. */
    private static final int SHORTEST_DECLARATIONS_KEPT = 4096;

    private static final int MOST_UNDER_ONE_KEY = 8;

    final IdleCores idleCores = new IdleCores();

    private final @Nullable RecentValues<Object> parsed;
    private final @Nullable RecentValues<String> checked;
    private final @Nullable RecentValues<Long> texts;
    private final int relationEntries;
    /** By the identity of a long text, for as long as another cache holds it. */
    private final Cache<String, Integer> lineCounts =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    private final LongAdder layerHits = new LongAdder();
    private final LongAdder layerMisses = new LongAdder();
    private final LongAdder relationHits = new LongAdder();
    private final LongAdder relationMisses = new LongAdder();
    private final LongAdder relationEvictions = new LongAdder();
    private final List<WorkerView> views = new CopyOnWriteArrayList<>();

    /** Holds the whole text, so that no collision can confuse two files. Being comparable keeps collisions cheap. */
    private record FileKey(String text, String path, String variant) implements Comparable<FileKey> {
        private static final Comparator<FileKey> ORDER = Comparator.comparing(FileKey::path)
                .thenComparing(FileKey::variant)
                .thenComparing(FileKey::text);

        @Override
        public int compareTo(FileKey other) {
            return ORDER.compare(this, other);
        }

        /** Comparing a long text is many times faster than hashing it. */
        @Override
        public int hashCode() {
            return 31 * path.hashCode() + text.length();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FileKey key
                    && path.equals(key.path)
                    && variant.equals(key.variant)
                    && text.equals(key.text);
        }
    }

    /** One of the places for things that are taken out. They age with the parsed files that they hold on to. */
    private record Slot(Object key, int number) {}

    SharedCaches(long bytes) {
        this.parsed = bytes == 0 ? null : new RecentValues<>(bytes - bytes / 5 - bytes / 6);
        this.checked = bytes == 0 ? null : new RecentValues<>(bytes / 5);
        this.texts = bytes == 0 ? null : new RecentValues<>(bytes / 6);
        this.relationEntries = Caches.none().relationEntries();
    }

    /** The caches as one worker sees them. */
    Caches forWorker() {
        WorkerView view = new WorkerView();
        views.add(view);
        return view;
    }

    /** The caches for a {@link Gathering} on any thread. Null if they are turned off. */
    public @Nullable Caches forGathering() {
        return parsed == null ? null : new WorkerView();
    }

    public boolean areEnabled() {
        return texts != null;
    }

    /** What a reader of requests has decoded before, under a hash that the reader must confirm. */
    public <T> @Nullable T text(long key, Class<T> type) {
        return texts == null ? null : texts.get(key, type);
    }

    public void keepText(long key, Object text, long bytes) {
        if (texts != null) texts.put(key, text, bytes);
    }

    public CacheUse parsedFiles() {
        return useOf(parsed);
    }

    public CacheUse checkedModules() {
        return useOf(checked);
    }

    /** Loaded projects, and the checkers that hold the types of their dependencies. Their evictions count among the parsed files'. */
    public CacheUse layers() {
        return new CacheUse(layerHits.sum(), layerMisses.sum(), 0, parsed == null ? 0 : parsed.count(Slot.class));
    }

    public CacheUse relations() {
        return new CacheUse(
                relationHits.sum(),
                relationMisses.sum(),
                relationEvictions.sum(),
                views.stream().mapToLong(view -> view.relationSize).sum());
    }

    private static CacheUse useOf(@Nullable RecentValues<?> cache) {
        return cache == null ? new CacheUse(0, 0, 0, 0) : cache.use();
    }

    /** A tree is no larger than what its parser allocated, however dense its source is. */
    private static long allocatedBytes() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    private final class WorkerView implements Caches {
        private volatile int relationSize;

        @Override
        public <T> T parsed(SourceFile file, String variant, Class<T> type, Supplier<T> parse) {
            boolean isPassing = file.text().length() < SHORTEST_DECLARATIONS_KEPT
                    && file.path().equals(Checker.DECLARATIONS);
            if (parsed == null || isPassing) return parse.get();
            FileKey key = new FileKey(file.text(), file.path(), variant);
            T known = parsed.get(key, type);
            if (known != null) return known;
            // Parsed outside the cache's lock, so that no worker waits on another's budget.
            long before = allocatedBytes();
            T tree = parse.get();
            long allocated = allocatedBytes() - before + 2L * file.text().length();
            parsed.put(
                    key,
                    tree,
                    tree instanceof Weighed weighed ? Math.min(weighed.retainedBytes(), allocated) : allocated);
            return tree;
        }

        @Override
        public void onIdleCore(Runnable work) {
            idleCores.offer(work);
        }

        @Override
        public int linesOf(SourceFile file) {
            return parsed == null || file.text().length() < SHORTEST_DECLARATIONS_KEPT
                    ? Caches.super.linesOf(file)
                    : lineCounts.get(file.text(), text -> Caches.super.linesOf(file));
        }

        @Override
        public void forgetParsed(Set<?> trees) {
            if (parsed != null) parsed.removeValues(trees);
        }

        @Override
        public <T> @Nullable T take(Object key, Class<T> type) {
            for (int i = 0; parsed != null && i < MOST_UNDER_ONE_KEY; i++) {
                Object value = parsed.remove(new Slot(key, i));
                if (!type.isInstance(value)) continue;
                layerHits.increment();
                return type.cast(value);
            }
            layerMisses.increment();
            return null;
        }

        @Override
        public void give(Object key, Object value, long estimatedBytes) {
            for (int i = 0; parsed != null && i < MOST_UNDER_ONE_KEY; i++)
                if (parsed.putIfAbsent(new Slot(key, i), value, estimatedBytes)) return;
        }

        @Override
        public <T> @Nullable T checked(String key, Class<T> type) {
            return checked == null ? null : checked.get(key, type);
        }

        @Override
        public void keepChecked(String key, Object module, int estimatedBytes) {
            if (checked != null) checked.put(key, module, (long) estimatedBytes + key.length());
        }

        @Override
        public boolean enabled() {
            return parsed != null;
        }

        @Override
        public int relationEntries() {
            return relationEntries;
        }

        @Override
        public void recordRelations(long hits, long misses, long evictions, int size) {
            relationHits.add(hits);
            relationMisses.add(misses);
            relationEvictions.add(evictions);
            relationSize = size;
        }
    }
}
