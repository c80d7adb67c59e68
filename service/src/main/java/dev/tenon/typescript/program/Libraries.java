package dev.tenon.typescript.program;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.tenon.budget.Budget;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.syntax.Parser;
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
    private static final String CONSOLE = "<console>";

    private final Map<String, BoundFile> files = new ConcurrentHashMap<>();
    private final LoadingCache<Set<String>, StandardLibrary> combinations = Caffeine.newBuilder()
            .maximumSize(MOST_COMBINATIONS)
            .executor(Runnable::run)
            .build(this::combine);

    public StandardLibrary get(Set<String> names) {
        return combinations.get(names);
    }

    private StandardLibrary combine(Set<String> names) {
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
        // Editions come oldest first, as later overloads take precedence.
        Comparator<String> order = Comparator.comparing((String name) -> !name.equals("es5"))
                .thenComparing(name -> !name.startsWith("es"))
                .thenComparing(name -> name);
        return new StandardLibrary(
                all, all.stream().sorted(order).map(this::file).toList(), file(CONSOLE));
    }

    private BoundFile file(String name) {
        return files.computeIfAbsent(name, key -> {
            Budget budget = Budget.unlimited();
            return BoundFile.bind(
                    Parser.parse(name.equals(CONSOLE) ? LibraryNames.readConsole() : LibraryNames.read(name), budget),
                    budget);
        });
    }
}
