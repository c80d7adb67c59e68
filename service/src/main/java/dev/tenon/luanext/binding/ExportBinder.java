package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Stmt;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the table of a file's own exports, once its top-level names are all known. */
final class ExportBinder {
    private final BoundFile bound;
    private final Scopes scopes;
    private final Map<String, Expr.Name> firstPlaces = new HashMap<>();

    ExportBinder(BoundFile bound, Scopes scopes) {
        this.bound = bound;
        this.scopes = scopes;
    }

    void bind(Block file) {
        for (Stmt statement : file.statements()) {
            if (statement instanceof Stmt.Export export) declaration(export);
            else if (statement instanceof Stmt.ExportList list) list(list);
            bound.hasExports |= statement instanceof Stmt.Export || statement instanceof Stmt.ExportList;
            bound.isModule |= bound.hasExports || statement instanceof Stmt.Import;
        }
    }

    private void declaration(Stmt.Export export) {
        Expr.Name asDefault =
                new Expr.Name(-1, export.start(), export.declaration().start() - 1, "default");
        if (export.declaration() instanceof Stmt.Evaluate evaluate) {
            if (evaluate.expression() instanceof Expr.Name name
                    && (bound.symbol(name) != null || bound.topLevel.types().containsKey(name.text()))) {
                add(asDefault, bound.symbol(name), bound.topLevel.types().get(name.text()), false);
                return;
            }
            Symbol symbol = scopes.createUnnamed(Symbol.Kind.VARIABLE, asDefault, evaluate);
            symbol.constant = true;
            symbol.visibleTo = -1;
            symbol.initializer = evaluate.expression();
            add(asDefault, symbol, null, false);
        }
        for (Expr.Name name : export.declaration().declaredNames()) {
            Symbol symbol = bound.symbol(name);
            if (symbol != null)
                add(
                        export.isDefault() ? asDefault : name,
                        symbol.isValue() ? symbol : null,
                        symbol.isType() ? symbol : null,
                        true);
        }
    }

    private void list(Stmt.ExportList list) {
        Expr.Literal module = list.module();
        if (module != null) bound.links.add(list);
        if (list.all()) bound.starExports.add(list);
        for (Stmt.Specifier specifier : list.specifiers()) {
            Expr.Name original = specifier.original();
            Symbol value = bound.topLevel.values().get(original.text());
            Symbol type = bound.topLevel.types().get(original.text());
            if (module != null) {
                value = scopes.create(
                        Symbol.Kind.IMPORT,
                        specifier.alias(),
                        new Symbol.Link(list.start(), list.end(), module, specifier));
                value.visibleTo = -1;
                type = value;
            }
            bound.symbolByNode[original.id()] = value != null ? value : type;
            add(specifier.alias(), value, type, false);
            if (specifier.typeOnly())
                bound.typeOnlyExports.add(specifier.alias().text());
        }
    }

    /** Declarations that merge into one symbol may each say {@code export}. */
    private void add(Expr.Name name, @Nullable Symbol value, @Nullable Symbol type, boolean mayMerge) {
        Symbol earlierValue = value == null ? null : bound.exports.values().putIfAbsent(name.text(), value);
        Symbol earlierType = type == null ? null : bound.exports.types().putIfAbsent(name.text(), type);
        Expr.Name first = firstPlaces.putIfAbsent(name.text(), name);
        if (first == null || (earlierValue == null && earlierType == null)) return;
        Symbol later = earlierValue != null ? value : type;
        boolean same = later == (earlierValue != null ? earlierValue : earlierType);
        if (mayMerge && same && later != null && (later.declarations.size() > 1 || later.kind() == Symbol.Kind.CLASS))
            return;
        bound.diagnostics.add(Diagnostic.error(
                        CommonCode.DUPLICATE_EXPORT,
                        bound.tree().span(name),
                        "'" + name.text() + "' is already exported")
                .withRelated(bound.tree().span(first), "the first export"));
    }
}
