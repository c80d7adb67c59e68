package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Ahead;
import dev.tenon.language.Caches;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.Json;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parses and binds each file of a request once, however many projects have it. */
final class ParsedFiles {
    private static final int BYTES_PER_NODE = 40;
    /** What is parsed ahead is charged only when it is taken, so room is left for the densest source. */
    private static final int BYTES_PER_CHARACTER = 100;

    private record Key(String path, Parser.Goal goal) {}

    /** JSON is an expression of TypeScript, so a JSON file is read as a module that exports that expression. */
    private record JsonModule(BoundFile file, List<Diagnostic> errors) {}

    private final Caches caches;
    private final String variant;
    private final Map<Parser.Goal, String> variants = new EnumMap<>(Parser.Goal.class);
    private final Budget budget;
    private final Consumer<Diagnostic> report;
    private final Map<Key, Optional<BoundFile>> parsed = new HashMap<>();

    private final Map<Key, Ahead<BoundFile>> ahead = new HashMap<>();
    private long aheadSize;

    /** The file in hand, where a limit that ends the request belongs. */
    @Nullable
    SourceFile current;

    ParsedFiles(Caches caches, String variant, Budget budget, Consumer<Diagnostic> report) {
        this.caches = caches;
        this.variant = variant;
        for (Parser.Goal goal : Parser.Goal.values()) variants.put(goal, variant + " " + goal);
        this.budget = budget;
        this.report = report;
    }

    /** Null if the file is beyond a limit, which is reported. */
    @Nullable
    BoundFile of(SourceFile source, Parser.Goal goal) {
        return parsed.computeIfAbsent(new Key(source.path(), goal), unused -> {
                    int depth = budget.depth();
                    current = source;
                    try {
                        return Optional.of(
                                Extension.of(source.path()) == Extension.JSON ? json(source) : code(source, goal));
                    } catch (LimitExceeded limit) {
                        if (limit.endsRequest()) throw limit;
                        budget.unwindTo(depth);
                        report.accept(Diagnostic.limit(source.span(0, 0), limit));
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    /** Null for a file that this did not give. */
    Parser.@Nullable Goal goalOf(BoundFile file) {
        for (Parser.Goal goal : Parser.Goal.values()) {
            if (Optional.of(file).equals(parsed.get(new Key(file.source().path(), goal)))) return goal;
        }
        return null;
    }

    /** Says that a file will be asked for, so that an idle core may parse it meanwhile. */
    void expect(SourceFile source, Parser.Goal goal) {
        Key key = new Key(source.path(), goal);
        boolean hasRoom = (aheadSize + source.text().length()) * BYTES_PER_CHARACTER < budget.room();
        if (!hasRoom
                || Extension.of(source.path()) == Extension.JSON
                || parsed.containsKey(key)
                || ahead.containsKey(key)) return;
        aheadSize += source.text().length();
        ahead.put(key, Ahead.start(caches, budget, own -> code(source, goal, own)));
    }

    BoundFile code(SourceFile source, Parser.Goal goal) {
        Ahead<BoundFile> started = ahead.isEmpty() ? null : ahead.remove(new Key(source.path(), goal));
        if (started != null) aheadSize -= source.text().length();
        BoundFile file = started == null ? null : started.take(budget);
        return file != null ? file : code(source, goal, budget);
    }

    private BoundFile code(SourceFile source, Parser.Goal goal, Budget spending) {
        return caches.parsed(
                source, variants.getOrDefault(goal, variant), BoundFile.class, () -> bind(source, goal, spending));
    }

    private BoundFile json(SourceFile source) {
        JsonModule module = caches.parsed(source, variant, JsonModule.class, () -> {
            List<Diagnostic> errors = new ArrayList<>();
            budget.spend(source.text().length() / 8);
            String value = Json.holdsValue(source, errors::add) ? source.text() : "{}";
            SourceFile wrapped = new SourceFile(source.path(), "const json = " + value + "\nexport = json");
            return new JsonModule(bind(wrapped, Parser.Goal.MODULE, budget), List.copyOf(errors));
        });
        module.errors.forEach(report);
        return module.file;
    }

    private static BoundFile bind(SourceFile source, Parser.Goal goal, Budget budget) {
        SyntaxTree tree = Parser.parse(source, goal, budget);
        budget.retain((long) BYTES_PER_NODE * tree.nodeCount());
        return BoundFile.bind(tree, budget);
    }
}
