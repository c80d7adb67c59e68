package dev.tenon.typescript.program;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.tenon.budget.Budget;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.LibraryNames;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.syntax.Reference;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The standard libraries. Each file is parsed and bound on first use, and then shared by all workers. */
public final class Libraries {
    private static final int MOST_COMBINATIONS = 6;

    private final Map<String, BoundFile> files = new ConcurrentHashMap<>();
    private final LoadingCache<Set<String>, StandardLibrary> combinations = Caffeine.newBuilder()
            .maximumSize(MOST_COMBINATIONS)
            .executor(Runnable::run)
            .build(this::combine);

    /** Many lists of names come to the same files. */
    private final LoadingCache<Set<String>, Set<String>> closures = Caffeine.newBuilder()
            .maximumSize(10L * MOST_COMBINATIONS)
            .executor(Runnable::run)
            .build(this::close);

    /** The named files, with all that they refer to. */
    public StandardLibrary get(Set<String> names) {
        return combinations.get(closures.get(Set.copyOf(names)));
    }

    private Set<String> close(Set<String> names) {
        Set<String> all = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(names);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (!all.add(name)) continue;
            for (Reference reference : file(name).tree().references()) {
                String referenced = LibraryNames.fileFor(reference.value());
                if (referenced != null) pending.add(referenced);
            }
        }

        return Set.copyOf(all);
    }

    private StandardLibrary combine(Set<String> all) {
        // Editions come oldest first, as later overloads take precedence.
        Comparator<String> order = Comparator.comparing((String name) -> !name.equals("es5"))
                .thenComparing(name -> !name.startsWith("es"))
                .thenComparing(name -> name);
        return new StandardLibrary(
                all.stream()
                        .filter(name -> !name.equals(LibraryNames.CONSOLE))
                        .sorted(order)
                        .map(this::file)
                        .toList(),
                all.contains(LibraryNames.CONSOLE) ? file(LibraryNames.CONSOLE) : null);
    }

    private BoundFile file(String name) {
        return files.computeIfAbsent(name, key -> {
            Budget budget = Budget.unlimited();
            return BoundFile.bind(Parser.parse(LibraryNames.read(name), budget), budget);
        });
    }
}
