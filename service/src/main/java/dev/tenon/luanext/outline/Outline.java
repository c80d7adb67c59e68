package dev.tenon.luanext.outline;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The definitions of one file. Once it is built it never changes, so requests share it. */
public final class Outline {
    final BoundFile file;
    final Place globals = new Place();
    final @Nullable Place[] locals;
    final IdentityHashMap<Expr, Definition> definitions = new IdentityHashMap<>();
    final IdentityHashMap<Expr, DocComment> comments = new IdentityHashMap<>();
    final IdentityHashMap<Expr, Node> parents = new IdentityHashMap<>();
    final IdentityHashMap<Stmt.Return, Expr.Function> returning = new IdentityHashMap<>();
    final IdentityHashMap<Tag.Declaration, Definition> tables = new IdentityHashMap<>();

    private Outline(BoundFile file) {
        this.file = file;
        locals = new Place[file.symbols().size()];
    }

    public static Outline of(BoundFile file, Budget budget) {
        Outline outline = new Outline(file);
        new Outliner(outline, budget).visit(file.tree().block());
        return outline;
    }

    /** The globals that the file assigns are the fields of this. */
    public Place globals() {
        return globals;
    }

    /** Null where the file assigns nothing to it or to its fields. That of {@code self} is the table that has the method. */
    public @Nullable Place placeOf(Symbol local) {
        return locals[local.index()];
    }

    /**
     * The place of a name or of a path of names.
     *
     * @param globals where a path from a global starts
     */
    public @Nullable Place placeOf(Expr path, Place globals) {
        return walk(path, globals, false);
    }

    @Nullable
    Place walk(Expr path, Place globals, boolean creates) {
        if (References.root(path) == null) return null;
        Expr node = path.bare();
        Place outer = globals;
        String key;
        if (node instanceof Expr.Name name) {
            Symbol local = file.symbol(name);
            if (local != null && creates && locals[local.index()] == null) locals[local.index()] = new Place();
            if (local != null) return locals[local.index()];
            key = name.text();
            if (key.equals("_G") || key.equals("_ENV")) return globals;
        } else {
            key = References.key(node);
            outer = key == null ? null : walk(Objects.requireNonNull(References.object(node)), globals, creates);
        }
        if (outer == null || key == null) return null;
        return creates ? outer.field(key) : outer.fields().get(key);
    }

    /** The definition that a statement makes of its target. */
    public @Nullable Definition definitionOf(Expr target) {
        return definitions.get(target);
    }

    /** The annotations of a function. */
    public DocComment commentOf(Expr.Function function) {
        return comments.getOrDefault(function, DocComment.NONE);
    }

    /** What a function or a constructor stands in, or an operand that passes one on. */
    public @Nullable Node parentOf(Expr value) {
        return parents.get(value);
    }

    /** Null for a return of the file itself. */
    public Expr.@Nullable Function functionOf(Stmt.Return statement) {
        return returning.get(statement);
    }

    /** The definition that makes the table of a class or an enum. */
    public @Nullable Definition tableOf(Tag.Declaration declared) {
        return tables.get(declared);
    }

    /** The definition that a named field of a constructor makes. */
    public Definition definitionOf(Expr.Table table, Expr.Field field) {
        Expr key = Objects.requireNonNull(field.key());
        return new Definition(file, key, table, List.of(field.value()), 0, comments.getOrDefault(key, DocComment.NONE));
    }

    /** A new place whose fields are the named ones of a constructor. */
    public Place fieldsOf(Expr.Table table) {
        Place place = new Place();
        for (Expr.Field field : table.fields()) {
            String name = nameOf(field);
            if (name != null) place.field(name).definitions.add(definitionOf(table, field));
        }
        return place;
    }

    /** The name in {@code name = v} or {@code ["name"] = v}. */
    public static @Nullable String nameOf(Expr.Field field) {
        Expr key = field.key();
        if (key == null) return null;
        return field.computed() ? References.string(key) : ((Expr.Name) key).text();
    }

    /** The constructor that makes the table in {@code {}}, {@code t or {}} and {@code setmetatable({}, m)}. */
    public static Expr.@Nullable Table constructorIn(@Nullable Expr value) {
        Expr node = value == null ? null : value.bare();
        if (node instanceof Expr.Call call && setsMetatable(call))
            node = call.arguments().get(0).bare();
        if (node instanceof Expr.Binary choice && choice.operator() == Token.OR)
            node = choice.right().bare();
        return node instanceof Expr.Table table ? table : null;
    }

    public static boolean setsMetatable(Expr.Call call) {
        return References.calls(call, "setmetatable") && call.arguments().size() == 2;
    }
}
