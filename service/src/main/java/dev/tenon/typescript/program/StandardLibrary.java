package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Merger;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A choice of library files with their globals merged. It is immutable. */
public final class StandardLibrary {
    final Merger merger = new Merger(null, symbol -> symbol, Budget.unlimited(), conflict -> {});
    final Map<String, Symbol> globals = new LinkedHashMap<>();
    final Map<SyntaxTree, BoundFile> files = new HashMap<>();
    /** Globals that give way to any other of their name. */
    final Map<String, Symbol> fallbacks;

    StandardLibrary(List<BoundFile> parts, @Nullable BoundFile console) {
        for (BoundFile file : parts) {
            files.put(file.tree(), file);
            for (Map<String, Symbol> table : globalTables(file))
                table.forEach((name, symbol) -> globals.merge(name, symbol, merger::merge));
        }
        if (console != null) files.put(console.tree(), console);
        fallbacks = console == null ? Map.of() : console.topScope().names();
    }

    /** What a file adds to the globals: a script's own names, and each {@code declare global}. */
    public static List<Map<String, Symbol>> globalTables(BoundFile file) {
        if (file.module() != null && file.augmentations().isEmpty()) return List.of();
        List<Map<String, Symbol>> tables = new ArrayList<>();
        if (file.module() == null) tables.add(file.topScope().names());
        for (ModuleDeclaration augmentation : file.augmentations()) {
            if (augmentation.isGlobal())
                tables.add(Objects.requireNonNull(file.symbolOf(augmentation)).exports());
        }
        return tables;
    }

    /** Whether a file declares a global that the library has too, so that the library's types change. */
    public boolean isChangedBy(BoundFile file) {
        for (Map<String, Symbol> table : globalTables(file)) {
            for (String name : table.keySet()) if (globals.containsKey(name)) return true;
        }
        return false;
    }
}
