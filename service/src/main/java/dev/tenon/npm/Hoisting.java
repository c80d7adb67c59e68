package dev.tenon.npm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what package managers lift to the top {@code node_modules}: a package that only other packages declare. */
final class Hoisting {
    private final LockFile lock;
    private final @Nullable Downloads downloads;
    private final Map<String, Dependency> found = new HashMap<>();
    private final Set<Dependency> expanded = new HashSet<>();
    private List<Dependency> level = new ArrayList<>();

    /** The project's own dependencies come first. A project that is installed has its hoisted packages, and gives no downloads. */
    Hoisting(List<Map<String, Dependency>> declared, LockFile lock, @Nullable Downloads downloads) {
        this.lock = lock;
        this.downloads = downloads;
        for (Map<String, Dependency> dependencies : declared) {
            dependencies.forEach(found::putIfAbsent);
            level.addAll(dependencies.values());
        }
        if (lock != LockFile.NONE) addMostUsed();
    }

    private void addMostUsed() {
        Map<Map.Entry<String, Dependency>, Integer> uses = new HashMap<>();
        for (LockFile.Entry entry : lock.entries().values())
            entry.dependencies()
                    .forEach((name, dependency) -> uses.merge(Map.entry(name, dependency), 1, Integer::sum));
        Stream<Map.Entry<String, Dependency>> mostUsedFirst = uses.keySet().stream()
                .sorted(Comparator.<Map.Entry<String, Dependency>>comparingInt(use -> -uses.getOrDefault(use, 0))
                        .thenComparing(use -> use.getValue().toString()));
        mostUsedFirst.forEach(use -> found.putIfAbsent(use.getKey(), use.getValue()));
        level.clear();
    }

    /** Those that are known without asking the registry. */
    Set<String> names() {
        return found.keySet();
    }

    /** With no lock file, the dependency nearest to the project wins. Only lists of versions are fetched to find it. */
    @Nullable
    Dependency find(String name) {
        while (downloads != null && !found.containsKey(name) && !level.isEmpty()) descend(downloads);
        return found.get(name);
    }

    private void descend(Downloads from) {
        List<Packument.Version> versions = new ArrayList<>();
        Pending pending = null;
        for (Dependency dependency : level) {
            if (!(dependency instanceof Dependency.Range range)) continue;
            try {
                versions.add(from.version(range.name(), range.range(), true));
            } catch (Pending notYet) {
                pending = notYet;
            } catch (Unavailable unreached) {
                // If an import reaches this package, that is where it is reported.
            }
        }
        if (pending != null) throw pending;
        expanded.addAll(level);
        level = new ArrayList<>();
        for (Packument.Version version : versions)
            version.dependencies().forEach((name, specifier) -> {
                Dependency dependency = Dependency.of(name, specifier);
                found.putIfAbsent(name, dependency);
                if (expanded.add(dependency)) level.add(dependency);
            });
    }
}
