package dev.tenon.engine;

import dev.tenon.language.Caches;
import dev.tenon.source.SourceFile;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The caches of a process that answers one request: they keep every parsed file, and nothing else. */
public final class ParsedOnce implements Caches {
    private record Key(SourceFile file, String variant) {}

    private final Map<Key, Object> parsed = new ConcurrentHashMap<>();

    private final IdleCores idleCores = new IdleCores();

    @Override
    public void onIdleCore(Runnable work) {
        idleCores.offer(work);
    }

    @Override
    public <T> T parsed(SourceFile file, String variant, Class<T> type, Supplier<T> parse) {
        Key key = new Key(file, variant);
        Object known = parsed.get(key);
        if (type.isInstance(known)) return type.cast(known);
        T tree = parse.get();
        parsed.put(key, tree);
        return tree;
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
        return Caches.none().relationEntries();
    }

    @Override
    public void recordRelations(long hits, long misses, long evictions, int size) {}
}
