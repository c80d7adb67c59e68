package dev.tenon.luanext.config;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Parser;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.SourceFile;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the globals and the standard that a {@code .luacheckrc} names. It is a Lua program, but is never run. */
final class LuacheckReader {
    private static final List<String> BUSTED = List.of(
            "describe",
            "context",
            "insulate",
            "expose",
            "it",
            "spec",
            "test",
            "pending",
            "setup",
            "teardown",
            "lazy_setup",
            "lazy_teardown",
            "strict_setup",
            "strict_teardown",
            "before_each",
            "after_each",
            "finally",
            "randomize",
            "async",
            "done",
            "spy",
            "stub",
            "mock");
    private static final Map<String, List<String>> HOSTS = Map.of(
            "busted",
            BUSTED,
            "ngx_lua",
            List.of("ngx", "ndk"),
            "love",
            List.of("love"),
            "minetest",
            List.of("minetest", "core", "vector", "ItemStack", "dump"),
            "playdate",
            List.of("playdate", "import", "class", "json"));
    private static final Map<String, Target> VERSIONS = Map.of(
            "lua51",
            Target.LUA_51,
            "lua52",
            Target.LUA_52,
            "lua53",
            Target.LUA_53,
            "lua54",
            Target.LUA_54,
            "luajit",
            Target.JIT,
            "ngx_lua",
            Target.JIT);
    private static final Set<String> LISTS_OF_GLOBALS =
            Set.of("globals", "read_globals", "new_globals", "new_read_globals");

    private final Settings settings;
    private final Budget budget;
    private final Children children = new Children(this::visit);
    private final Set<Target> versions = EnumSet.noneOf(Target.class);

    LuacheckReader(Settings settings, Budget budget) {
        this.settings = settings;
        this.budget = budget;
    }

    /** What it says of some files only is taken for all. */
    void read(SourceFile file) {
        SyntaxTree tree = Parser.parse(file, FileKind.PLAIN, Target.AUTO, budget);
        tree.diagnostics().stream()
                .filter(Diagnostic::isError)
                .limit(1)
                .forEach(fault -> settings.faults.add(Diagnostic.warning(
                        LuaCode.INVALID_SETTINGS, fault.span(), "this statement is ignored: " + fault.message())));
        settings.testGlobals.addAll(BUSTED);
        visit(tree.block());
        if (versions.size() == 1) settings.version = versions.iterator().next();
    }

    private void visit(Node node) {
        budget.enter();
        if (node instanceof Stmt.Assign assign) {
            Expr target = assign.targets().get(0);
            take(
                    target instanceof Expr.Name name ? name.text() : References.key(target),
                    assign.values().get(0));
        }
        for (Expr.Field field : node instanceof Expr.Table table ? table.fields() : List.<Expr.Field>of())
            take(Outline.nameOf(field), field.value());
        children.of(node);
        budget.leave();
    }

    private void take(@Nullable String key, Expr value) {
        String standards = "std".equals(key) ? References.string(value) : null;
        for (String standard : standards == null ? new String[0] : standards.split("\\+", -1)) {
            String name = standard.strip();
            settings.globals.addAll(HOSTS.getOrDefault(name, List.of()));
            if (name.equals("max") || name.equals("min") || VERSIONS.containsKey(name))
                versions.add(VERSIONS.getOrDefault(name, Target.AUTO));
        }
        if (key == null || !LISTS_OF_GLOBALS.contains(key) || !(value instanceof Expr.Table list)) return;
        for (Expr.Field entry : list.fields()) {
            String name = entry.key() == null ? References.string(entry.value()) : Outline.nameOf(entry);
            if (name != null) settings.globals.add(name.split("\\.", -1)[0]);
        }
    }
}
