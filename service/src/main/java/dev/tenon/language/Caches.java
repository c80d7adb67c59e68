package dev.tenon.language;

import dev.tenon.source.SourceFile;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bounded caches that outlive a request. All workers share them, so what they hold must be immutable, or be taken out. */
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

    /** What checking a module gave before. The key, or a comparison by the caller, must cover all that it depends on. */
    <T> @Nullable T checked(String key, Class<T> type);

    void keepChecked(String key, Object module, int estimatedBytes);

    /** Offers work to a processor that has nothing else to do. It may never run: see {@link Ahead}. */
    default void onIdleCore(Runnable work) {}

    /** Not counting an empty last one. */
    default int linesOf(SourceFile file) {
        int count = file.lineCount();
        return file.lineStart(count) == file.text().length() ? count - 1 : count;
    }

    /** Drops these parsed files, so that their next use gets new syntax. */
    default void forgetParsed(Set<?> trees) {}

    /** Takes out something that one thread at a time may change, if one is there under an equal key. */
    default <T> @Nullable T take(Object key, Class<T> type) {
        return null;
    }

    /** Puts such a thing in, or back. A few may be kept under one key, for workers that need it at once. */
    default void give(Object key, Object value, long estimatedBytes) {}

    /** False when nothing is kept, so that keys need not be worked out. */
    boolean enabled();

    /** The most entries that one worker's relation cache may hold. */
    int relationEntries();

    /** Adds one request's use of the relation cache to the metrics. */
    void recordRelations(long hits, long misses, long evictions, int size);
}
