package dev.tenon.rask.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.Probes;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.ParsedFile;
import dev.tenon.rask.syntax.Parser;
import dev.tenon.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Builds the standard library from its declarations, which are Rask source among the resources. */
public final class LibraryLoader {
    private static final List<String> PRELUDE = List.of("core", "text", "collections", "tasks", "errors");
    private static final List<String> MODULES =
            List.of("fs", "io", "os", "std", "cli", "math", "random", "time", "path", "json", "net", "http");

    /** These modules only pass on what is in scope anyway. */
    private static final List<String> EMPTY_MODULES = List.of("async", "thread", "sync", "memory");

    private static final List<String> UNSUPPORTED = List.of(
            "Set",
            "Rack",
            "Link",
            "Wide",
            "TaskGroup",
            "Sequence",
            "Wrapping",
            "Saturating",
            "Command",
            "Process",
            "Output",
            "Stdio",
            "Signal",
            "HttpClient",
            "JsonParser",
            "BinaryBuilder",
            "ContextError",
            "cstring",
            "join_all",
            "select_first",
            "transmute",
            "cfg",
            "reflect");

    private final Budget budget = Budget.unlimited();
    private final Diagnostics faults = new Diagnostics(1);
    private final Reporter reporter = new Reporter(faults, budget);
    private final Declarations declarations = new Declarations(reporter);

    private LibraryLoader() {}

    public static Library load() {
        return new LibraryLoader().build();
    }

    private Library build() {
        Namespace prelude = new Namespace("std", true);
        for (String name : PRELUDE) read(name, prelude);
        for (Scalar scalar : Scalar.values())
            if (prelude.declared.get(scalar.text()) instanceof TypeDef alias) alias.aliased = Type.of(scalar);
        for (String name : UNSUPPORTED) prelude.declared.put(name, Symbol.Opaque.UNSUPPORTED);
        Namespace traits = read("traits", new Namespace("std", true));
        Map<String, Namespace> modules = new TreeMap<>();
        for (String name : EMPTY_MODULES) modules.put(name, new Namespace(name, true));
        for (String name : MODULES) {
            Namespace module = read(name, new Namespace(name, true));
            modules.put(name, module);
            for (Symbol symbol : module.declared.values())
                if (symbol instanceof TypeDef def) prelude.declared.put(def.name, def);
        }
        Library library = new Library(prelude, traits, modules);
        new Program(library, library.extensions, budget, reporter, new Probes(List.of(), budget)).resolve(declarations);
        if (!faults.sorted().isEmpty())
            throw new IllegalStateException(
                    "the Rask library has a fault: " + faults.sorted().get(0));
        return library;
    }

    private Namespace read(String name, Namespace namespace) {
        String path = name + ".rk";
        try (InputStream in = Objects.requireNonNull(
                LibraryLoader.class.getResourceAsStream("/dev/tenon/rask/library/" + path), path)) {
            ParsedFile file =
                    Parser.parse(new SourceFile(path, new String(in.readAllBytes(), StandardCharsets.UTF_8)), budget);
            faults.addAll(file.problems());
            declarations.declare(new Unit(file.source(), namespace, false), file);
            return namespace;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
