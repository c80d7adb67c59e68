package dev.tenon.language;

import dev.tenon.source.SourceFile;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bounded caches that outlive a request. All workers share them, so what they hold must be immutable. */
public interface Caches {
    /** Caches that keep nothing. */
    static Caches none() {
        return new Caches() {
            @Override
            public <T> T parsed(SourceFile file, String variant, Class<T> type, Supplier<T> parse) {
                return parse.get();
            }

            @Override
            public <T> @Nullable T checked(String key, Class<T> type) {
                return null;
            }

            @Override
            public void keepChecked(String key, Object module, int estimatedBytes) {}

            @Override
            public boolean enabled() {
                return false;
            }

            @Override
            public int relationEntries() {
                return 1 << 18;
            }

            @Override
            public void recordRelations(long hits, long misses, long evictions, int size) {}
        };
    }

    /**
     * The parsed and bound form of a file, by its path and content.
     *
     * @param variant whatever else the result depends on, such as the language and its options
     */
    <T> T parsed(SourceFile file, String variant, Class<T> type, Supplier<T> parse);

    /** What checking a module gave before. The key must cover its content, its options and all that it depends on. */
    <T> @Nullable T checked(String key, Class<T> type);

    void keepChecked(String key, Object module, int estimatedBytes);

    /** False when nothing is kept, so that keys need not be worked out. */
    boolean enabled();

    /** The most entries that one worker's relation cache may hold. */
    int relationEntries();

    /** Adds one request's use of the relation cache to the metrics. */
    void recordRelations(long hits, long misses, long evictions, int size);
}
