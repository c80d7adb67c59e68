package dev.tenon.benchmarks;

import dev.tenon.language.Caches;
import dev.tenon.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Which caches a benchmark runs with. Each level has those of the levels before it. */
public enum CacheLevel {
    NONE,
    RELATION,
    PARSED,
    CHECKED;

    Caches open() {
        Map<Object, Object> kept = new HashMap<>();
        return new Caches() {
            @Override
            public <T> T parsed(SourceFile file, String variant, Class<T> type, Supplier<T> parse) {
                return has(PARSED)
                        ? type.cast(kept.computeIfAbsent(List.of(file, variant), unused -> parse.get()))
                        : parse.get();
            }

            @Override
            public <T> T checked(String key, Class<T> type) {
                return type.cast(kept.get(key));
            }

            @Override
            public void keepChecked(String key, Object module, int estimatedBytes) {
                if (has(CHECKED)) kept.put(key, module);
            }

            @Override
            public boolean enabled() {
                return has(CHECKED);
            }

            @Override
            public int relationEntries() {
                return has(RELATION) ? Caches.none().relationEntries() : 0;
            }

            @Override
            public void recordRelations(long hits, long misses, long evictions, int size) {}
        };
    }

    private boolean has(CacheLevel level) {
        return compareTo(level) >= 0;
    }
}
