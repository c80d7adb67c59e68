package dev.tenon.luanext.program;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that holds names: a module, or declared namespaces that merge. A program makes one for each, so they compare by identity. */
public final class Namespace {
    private final String name;
    final List<Names> parts;
    /** The module whose exports it holds. */
    final @Nullable BoundFile module;
    /** Namespaces that no symbol declares, such as the {@code A} and {@code B} of a file's {@code namespace A.B}. */
    final Map<String, Namespace> implied = new HashMap<>(2);

    Namespace(String name, List<Names> parts, @Nullable BoundFile module) {
        this.name = name;
        this.parts = parts;
        this.module = module;
    }

    public String name() {
        return name;
    }

    public @Nullable BoundFile module() {
        return module;
    }
}
