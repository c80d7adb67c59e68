package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Related;
import dev.tenon.luanext.binding.Binder;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Parser;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.SourceFile;
import dev.tenon.types.model.Signature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The declarations of each Lua version. They are read on first use, and shared by all workers. */
public final class StandardLibrary {
    /** No path in a bundle has a backslash. */
    private static final String PREFIX = "library\\";

    private final Map<String, BoundFile> files = new ConcurrentHashMap<>();
    private final Map<Target, Map<String, List<Symbol>>> values = new ConcurrentHashMap<>();

    private static List<String> partsOf(Target target) {
        return switch (target) {
            case LUA_51 -> List.of("common", "5.1-jit", "5.1-5.2-jit");
            case LUA_52 -> List.of("common", "5.1-5.2-jit", "5.2", "from-5.2", "from-5.2-jit");
            case LUA_53 -> List.of("common", "from-5.2", "from-5.2-jit", "from-5.3", "from-5.3-jit");
            case LUA_54 -> List.of("common", "from-5.2", "from-5.2-jit", "from-5.3", "from-5.3-jit", "5.4");
            case JIT -> List.of("common", "5.1-jit", "5.1-5.2-jit", "from-5.2-jit", "from-5.3-jit", "jit");
            case AUTO ->
                List.of(
                        "common",
                        "5.1-jit",
                        "5.1-5.2-jit",
                        "5.2",
                        "from-5.2",
                        "from-5.2-jit",
                        "from-5.3",
                        "from-5.3-jit",
                        "5.4",
                        "jit");
        };
    }

    /** Whether a file is one of the library's. */
    public static boolean holds(SourceFile file) {
        return file.path().startsWith(PREFIX);
    }

    /** The declarations of a global value. Only a namespace has several. */
    List<Symbol> value(Target target, String name) {
        return values(target).getOrDefault(name, List.of());
    }

    Map<String, List<Symbol>> values(Target target) {
        return values.computeIfAbsent(target, key -> {
            Map<String, List<Symbol>> all = new LinkedHashMap<>();
            for (String part : partsOf(target))
                file(part)
                        .topLevel()
                        .values()
                        .forEach((name, symbol) -> all.computeIfAbsent(name, any -> new ArrayList<>())
                                .add(symbol));
            return all;
        });
    }

    /** The types of Lua's own library, which every version has. */
    Map<String, Symbol> types() {
        return file("common").topLevel().types();
    }

    /** What only LuaNext has: its utility types and its reflection. */
    public Names extensions() {
        return file("luanext").topLevel();
    }

    private BoundFile file(String part) {
        return files.computeIfAbsent(part, key -> {
            String name = part + ".d.luax";
            try (InputStream stream = Objects.requireNonNull(
                    StandardLibrary.class.getResourceAsStream("/dev/tenon/luanext/library/" + name), name)) {
                SourceFile file =
                        new SourceFile(PREFIX + name, new String(stream.readAllBytes(), StandardCharsets.UTF_8));
                return Binder.bind(
                        Parser.parse(file, FileKind.DECLARATIONS, Target.AUTO, Budget.unlimited()),
                        Target.AUTO,
                        Budget.unlimited());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** Whether a signature is that of one of the library's functions. */
    public static boolean declares(Signature signature) {
        return signature.site != null && signature.site.span != null && holds(signature.site.span.file());
    }

    /** A client has no file of the library to show. */
    public static Diagnostic withoutItsPlaces(Diagnostic all) {
        if (all.related().isEmpty()) return all;
        List<Related> related = all.related().stream()
                .filter(each -> !holds(each.span().file()))
                .toList();
        return new Diagnostic(
                all.code(),
                all.severity(),
                all.message(),
                all.span(),
                all.reasons(),
                related,
                all.fixes(),
                all.witness(),
                all.tsc(),
                all.luals());
    }
}
