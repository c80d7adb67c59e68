package dev.tenon.luanext.emit;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.program.PathResolver;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.BundlePaths;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Naming;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what each declaration is called in an emitted file, and keeps the lines that those names need: imports, and stand-ins for open tables. */
final class Spellings implements Naming {
    final Printer printer;

    private final Checker checker;
    private final BoundFile file;
    private final Map<Object, Optional<String>> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<String> lines = new ArrayList<>();

    Spellings(Checker checker, BoundFile file) {
        this.checker = checker;
        this.file = file;
        printer = checker.engine.explainer.printer.withNaming(this);
        for (Symbol symbol : file.symbols()) taken.add(symbol.name());
    }

    /** The lines that were added since the last call. */
    List<String> takeLines() {
        List<String> added = List.copyOf(lines);
        lines.clear();
        return added;
    }

    /** A name like this one that the file does not use. */
    String unused(String wanted) {
        String name = wanted;
        for (int i = 2;
                checker.program.globalType(name) != null
                        || checker.program.global(name, false) != null
                        || !taken.add(name);
                i++) name = wanted + i;
        return name;
    }

    @Override
    public @Nullable String nameOf(Site site) {
        Object declaration = site.declaration;
        if (declaration == null) return site.name;
        Object key = declaration instanceof Expr.Table ? site : declaration;
        Optional<String> known = names.get(key);
        if (known != null) return known.orElse(null);
        if (site.name.isEmpty()) return openTable(site, key);
        String name = declaration instanceof Namespace namespace
                ? namespace(namespace)
                : declaration instanceof Symbol symbol ? symbol(symbol) : site.name;
        names.put(key, Optional.ofNullable(name));
        return name;
    }

    private @Nullable String symbol(Symbol symbol) {
        BoundFile home = symbol.file();
        String inNamespace = pathIn(home.topLevel(), symbol, 0);
        if (home == file) return inNamespace;
        if (StandardLibrary.holds(home.file())
                || (home.tree().kind() == FileKind.DECLARATIONS && !home.isModule() && inNamespace != null)) {
            return inNamespace == null || file.topLevel().types().containsKey(symbol.name()) ? null : inNamespace;
        }
        for (Symbol imported : file.topLevel().types().values()) {
            Meaning meaning = imported.kind() == Symbol.Kind.IMPORT ? checker.program.follow(imported, true) : null;
            if (meaning != null && meaning.symbol() == symbol) return imported.name();
        }
        String exported = importable(home.exports(), symbol, relativePath(home));
        for (Map.Entry<String, Symbol> module : home.declaredModules().entrySet()) {
            if (exported == null) exported = importable(module.getValue().members(), symbol, module.getKey());
        }
        return exported;
    }

    /** The dotted name of a symbol among some names and the namespaces in them. */
    private @Nullable String pathIn(Names names, Symbol symbol, int depth) {
        if (names.types().get(symbol.name()) == symbol) return symbol.name();
        checker.engine.system.types.budget().spend(names.values().size() / 4);
        for (Map.Entry<String, Symbol> entry : names.values().entrySet()) {
            String inner = entry.getValue().kind() == Symbol.Kind.NAMESPACE && depth < 16
                    ? pathIn(entry.getValue().members(), symbol, depth + 1)
                    : null;
            if (inner != null) return entry.getKey() + "." + inner;
        }
        return null;
    }

    private @Nullable String importable(Names exports, Symbol symbol, String specifier) {
        String exported = exports.types().entrySet().stream()
                .filter(entry -> entry.getValue() == symbol)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        if (exported == null) return null;
        String name = unused(symbol.name());
        lines.add("import type { " + exported + (name.equals(exported) ? "" : " as " + name) + " } from "
                + Notation.LUANEXT.quote(specifier));
        return name;
    }

    private @Nullable String namespace(Namespace namespace) {
        BoundFile module = namespace.module();
        if (module == null) {
            Symbol own = file.topLevel().values().get(namespace.name());
            Meaning visible =
                    own != null ? checker.program.follow(own, false) : checker.program.global(namespace.name(), false);
            return visible != null && visible.namespace() == namespace ? namespace.name() : null;
        }
        String name = unused("module");
        lines.add("import type * as " + name + " from " + Notation.LUANEXT.quote(relativePath(module)));
        return name;
    }

    private String relativePath(BoundFile other) {
        String folder = BundlePaths.folderOf(file.file().path());
        String target = PathResolver.withoutExtension(other.file().path());
        StringBuilder up = new StringBuilder();
        while (!folder.isEmpty() && !target.startsWith(folder + "/")) {
            folder = BundlePaths.folderOf(folder);
            up.append("../");
        }
        return (up.isEmpty() ? "./" : up) + target.substring(folder.isEmpty() ? 0 : folder.length() + 1);
    }

    /** No type syntax says that a table is open, so the file gets a table that is, and its type is taken with {@code typeof}. */
    private @Nullable String openTable(Site site, Object key) {
        BoundFile home = site.span == null ? null : checker.program.file(site.span.file());
        Type type = site.declaration instanceof Symbol symbol
                ? checker.typeOf(new Meaning(symbol, null, false))
                : site.declaration instanceof Expr.Table table && home != null ? checker.typeOf(home, table) : null;
        if (!(type instanceof ShapeType table)
                || (type.has(Traits.VARIABLE) && !table.members().isEmpty())) return null;
        String name = unused("_table");
        names.put(key, Optional.of(name));
        StringBuilder text = new StringBuilder("const " + name + " = {}");
        for (Property property : table.members().properties) {
            Signature method = property.has(Property.METHOD)
                    ? checker.engine.system.ops.structure.onlySignature(property.type(), false)
                    : null;
            text.append('\n');
            if (method != null)
                text.append("function ")
                        .append(name)
                        .append(':')
                        .append(property.name)
                        .append(printer.signature(method, Detail.COMPLETE));
            else
                text.append(name)
                        .append(Notation.LUANEXT.access(property.name))
                        .append(" = nil as unknown as ")
                        .append(printer.complete(property.type()));
        }
        lines.add(text.toString());
        return name;
    }
}
