package dev.tenon.luanext.outline;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks a file once to build its outline. Of the code on a line, the first definition and the first function take its annotations. */
final class Outliner {
    private static final int BYTES_PER_DEFINITION = 200;

    private final Outline outline;
    private final BoundFile file;
    private final Budget budget;
    private final Children children = new Children(this::visit);
    private DocComment takenByDefinition = DocComment.NONE;
    private DocComment takenByFunction = DocComment.NONE;
    private Expr.@Nullable Function function;
    private Node parent;

    Outliner(Outline outline, Budget budget) {
        this.outline = outline;
        this.budget = budget;
        file = outline.file;
        parent = file.tree().block();
    }

    void visit(Node node) {
        if (node instanceof Expr.Name || node instanceof Expr.Literal) return;
        budget.enter();
        Node outerParent = parent;
        Expr.Function outerFunction = function;
        if (node instanceof Stmt statement) statement(statement);
        else if (node instanceof Expr expression) expression(expression);
        parent = node;
        if (node instanceof Expr.Table table) fields(table);
        else children.of(node);
        parent = outerParent;
        function = outerFunction;
        budget.leave();
    }

    private void expression(Expr node) {
        if (node instanceof Expr.Function
                || node instanceof Expr.Table
                || node instanceof Expr.Paren
                || (node instanceof Expr.Binary binary
                        && (binary.operator() == Token.OR || binary.operator() == Token.AND)))
            outline.parents.put(node, parent);
        if (node instanceof Expr.Call call && Outline.setsMetatable(call)) instance(call);
        if (!(node instanceof Expr.Function inner)) return;
        function = inner;
        DocComment comment = file.annotations().at(inner.start());
        if (comment == takenByFunction || comment == DocComment.NONE) return;
        takenByFunction = comment;
        outline.comments.put(inner, comment);
    }

    private DocComment take(Node definer) {
        DocComment comment = file.annotations().at(definer.start());
        if (comment == takenByDefinition || comment == DocComment.NONE) return DocComment.NONE;
        takenByDefinition = comment;
        return comment;
    }

    private void fields(Expr.Table table) {
        for (Expr.Field field : table.fields()) {
            Expr key = field.key();
            DocComment comment = key == null ? DocComment.NONE : take(key);
            if (key != null && comment != DocComment.NONE) {
                outline.comments.put(key, comment);
                if (comment.declaration() != null)
                    outline.tables.put(comment.declaration(), outline.definitionOf(table, field));
            }
            if (key != null) visit(key);
            visit(field.value());
        }
    }

    private void statement(Stmt node) {
        if (node instanceof Stmt.Variables variables) define(node, names(variables.bindings()), variables.values());
        else if (node instanceof Stmt.Assign assign) define(node, assign.targets(), assign.values());
        else if (node instanceof Stmt.GenericFor loop) define(node, names(loop.variables()), List.of());
        else if (node instanceof Stmt.NumericFor loop) define(node, names(List.of(loop.variable())), List.of());
        else if (node instanceof Stmt.Function named) {
            define(node, List.of(named.target()), List.of(named.function()));
            Symbol self = file.selfOf(named);
            if (self != null) outline.locals[self.index()] = placeOf(((Expr.Member) named.target()).object());
        } else if (node instanceof Stmt.Return returned) {
            if (function != null) outline.returning.put(returned, function);
            // An annotation above a return is about the table that it makes.
            if (!returned.values().isEmpty() && returned.values().get(0) instanceof Expr.Table table)
                define(node, List.of(table), List.of(table));
        }
    }

    private static List<Expr> names(List<Stmt.Binding> bindings) {
        List<Expr> names = new ArrayList<>(bindings.size());
        for (Stmt.Binding binding : bindings) names.add(((Pattern.Bind) binding.target()).name());
        return names;
    }

    private @Nullable Place placeOf(Expr path) {
        return outline.walk(path, outline.globals, true);
    }

    private void define(Stmt site, List<Expr> targets, List<Expr> values) {
        DocComment comment = take(site);
        budget.retain((long) BYTES_PER_DEFINITION * targets.size());
        for (int i = 0; i < targets.size(); i++) {
            Definition definition = new Definition(file, targets.get(i), site, values, i, comment);
            outline.definitions.put(definition.target(), definition);
            Place place = placeOf(definition.target());
            if (place != null) place.definitions.add(definition);
            Place table =
                    place == null && definition.target() instanceof Expr.Index index ? placeOf(index.object()) : null;
            if (table != null) table.takesAnyKey = true;
            if (definition.declaration() != null) outline.tables.put(definition.declaration(), definition);
        }
    }

    /** Notes {@code setmetatable(t, Class)} and {@code setmetatable(t, { __index = Class })}. */
    private void instance(Expr.Call call) {
        Expr owner = call.arguments().get(1);
        if (owner instanceof Expr.Table metatable) {
            for (Expr.Field field : metatable.fields())
                if ("__index".equals(Outline.nameOf(field))) owner = field.value();
        }
        Place shared = placeOf(owner);
        if (shared == null) return;
        Expr table = call.arguments().get(0);
        List<Expr> holders = new ArrayList<>(List.of(table));
        if (parent instanceof Stmt.Variables variables && variables.values().get(0) == call) {
            Expr variable = names(variables.bindings()).get(0);
            // The table of a subclass is no instance.
            if (Objects.requireNonNull(outline.definitions.get(variable)).declaration() != null) return;
            holders.add(variable);
        }
        if (table instanceof Expr.Table constructor) shared.addInstance(outline.fieldsOf(constructor));
        for (Expr holder : holders) {
            Place own = holder instanceof Expr.Name ? placeOf(holder) : null;
            if (own != null && own.definitions.stream().allMatch(each -> each.declaration() == null))
                shared.addInstance(own);
        }
    }
}
