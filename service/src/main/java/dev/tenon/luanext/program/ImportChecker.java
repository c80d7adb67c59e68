package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.source.Components;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks the imports, the exports and the namespace header of each file. */
public final class ImportChecker {
    /** In one file, since a search for the nearest name is slow. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Program program;
    private final Map<BoundFile, List<BoundFile>> cycles = new HashMap<>();

    public ImportChecker(Program program, Budget budget) {
        this.program = program;
        for (List<BoundFile> component : Components.of(program.files(), this::runTimeImports, budget))
            component.forEach(file -> cycles.put(file, component));
    }

    static Expr.Literal specifier(Stmt link) {
        return link instanceof Stmt.Import statement
                ? statement.module()
                : Objects.requireNonNull(((Stmt.ExportList) link).module());
    }

    private static List<Stmt.Specifier> names(Stmt link) {
        return link instanceof Stmt.Import statement ? statement.specifiers() : ((Stmt.ExportList) link).specifiers();
    }

    private static boolean isRunTime(Stmt link) {
        boolean typeOnly =
                link instanceof Stmt.Import statement ? statement.typeOnly() : ((Stmt.ExportList) link).typeOnly();
        return !typeOnly && (names(link).isEmpty() || !names(link).stream().allMatch(Stmt.Specifier::typeOnly));
    }

    private List<BoundFile> runTimeImports(BoundFile file) {
        List<BoundFile> imported = new ArrayList<>();
        for (Stmt link : file.links()) {
            BoundFile target = isRunTime(link) ? program.resolveFile(file, specifier(link)) : null;
            if (target != null) imported.add(target);
        }
        return imported;
    }

    public void check(BoundFile file, List<Diagnostic> found) {
        for (Stmt link : file.links()) link(file, link, found);
        for (Stmt statement : file.tree().block().statements()) {
            if (!(statement instanceof Stmt.ExportList list) || list.module() != null) continue;
            for (Stmt.Specifier specifier : list.specifiers()) {
                Expr.Name name = specifier.original();
                if (file.symbol(name) != null) continue;
                found.add(Diagnostic.error(
                                CommonCode.UNKNOWN_NAME,
                                file.tree().span(name),
                                "this file declares no '" + name.text() + "' to export")
                        .suggesting(
                                found.size() < MOST_SUGGESTIONS
                                        ? Spelling.nearest(
                                                name.text(),
                                                file.topLevel()
                                                        .space(specifier.typeOnly())
                                                        .keySet())
                                        : null));
            }
        }
        SyntaxTree.NamespaceHeader header = file.tree().namespace();
        if (header != null && program.options().enforceNamespacePath()) namespacePath(file, header, found);
    }

    private void link(BoundFile file, Stmt link, List<Diagnostic> found) {
        Expr.Literal specifier = specifier(link);
        Span span = file.tree().span(specifier);
        Meaning module = program.resolve(file, specifier);
        if (module == null)
            found.add(Diagnostic.error(
                    CommonCode.MODULE_NOT_FOUND, span, "the bundle has no module '" + specifier.text() + "'"));
        Namespace namespace = module == null ? null : module.namespace();
        if (namespace == null) return;
        BoundFile target = namespace.module;
        if (target != null
                && target.tree().kind() == FileKind.PLAIN
                && !program.options().allowNonTypedLua()) {
            found.add(Diagnostic.error(
                    LuaCode.UNTYPED_IMPORT,
                    span,
                    "'" + target.file().path() + "' has no types; put a .d.luax file beside it"));
        }
        if (target != null && isRunTime(link) && cycles.get(file) == cycles.get(target)) {
            found.add(Diagnostic.error(
                    LuaCode.CIRCULAR_IMPORT,
                    span,
                    "'" + target.file().path() + "' leads back to this file at run time; 'import type' would not"));
        }
        for (Stmt.Specifier imported : names(link)) {
            String name = imported.original().text();
            if (name.equals("*") || program.exports().has(namespace, name)) continue;
            Diagnostic missing = Diagnostic.error(
                    CommonCode.UNKNOWN_EXPORT,
                    file.tree().span(imported.original()),
                    "'" + specifier.text() + "' has no "
                            + (name.equals("default") ? "default export" : "export '" + name + "'"));
            Symbol hidden = target == null
                    ? null
                    : target.topLevel()
                            .values()
                            .getOrDefault(name, target.topLevel().types().get(name));
            if (hidden != null)
                missing = missing.withRelated(hidden.span(), "'" + name + "' is declared here, but not exported");
            else if (!name.equals("default") && found.size() < MOST_SUGGESTIONS)
                missing = suggest(missing, namespace, imported);
            found.add(missing);
        }
    }

    private Diagnostic suggest(Diagnostic missing, Namespace namespace, Stmt.Specifier imported) {
        Set<String> names = program.exports().names(namespace, false);
        names.addAll(program.exports().names(namespace, true));
        String nearest = Spelling.nearest(imported.original().text(), names);
        return missing.suggesting(nearest != null && program.exports().has(namespace, nearest) ? nearest : null);
    }

    private static void namespacePath(BoundFile file, SyntaxTree.NamespaceHeader header, List<Diagnostic> found) {
        String wanted = String.join(
                        "/", header.path().stream().map(Expr.Name::text).toList())
                .toLowerCase(Locale.ROOT);
        if (("/" + PathResolver.withoutExtension(file.file().path()))
                .toLowerCase(Locale.ROOT)
                .endsWith("/" + wanted)) return;
        found.add(Diagnostic.error(
                LuaCode.NAMESPACE_PATH,
                file.tree().span(header),
                "this namespace belongs in a path that ends in '" + wanted + "'"));
    }
}
