package dev.tenon.luanext.query;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.values.Facts;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statements and expressions that hold an offset.
 *
 * @param nodes the innermost first
 */
record Spot(int offset, List<Node> nodes) {
    /** The name after a dot or a colon, with what it is taken from. */
    record Selection(Expr object, Expr.Name name, boolean hasColon) {}

    /** A name in the braces of an import. */
    record Imported(Expr.Name name, Stmt.Import statement) {}

    static Spot in(BoundFile file, int offset, Budget budget) {
        List<Node> nodes = new ArrayList<>(List.of(file.tree().block()));
        for (int known = 0; known < nodes.size(); known++) {
            int size = nodes.size();
            new Children(child -> {
                        budget.spend();
                        if (nodes.size() == size && holds(child, offset)) nodes.add(child);
                    })
                    .of(nodes.get(known));
        }
        Collections.reverse(nodes);
        return new Spot(offset, nodes);
    }

    static boolean holds(@Nullable Node node, int offset) {
        return node != null && node.start() <= offset && offset < node.end();
    }

    Node innermost() {
        return nodes.get(0);
    }

    Node parent() {
        return nodes.get(Math.min(1, nodes.size() - 1));
    }

    /** The types that one of these nodes could be meant to have. */
    List<Type> expected(Expr expression, Facts facts) {
        List<Type> all = new ArrayList<>(facts.expected(expression));
        int depth = 0;
        while (nodes.get(depth) != expression) depth++;
        Node around = nodes.get(depth + 1);
        if (around instanceof Expr.Binary test
                && (test.operator() == Token.EQUAL || test.operator() == Token.NOT_EQUAL))
            all.add(facts.typeOf(test.left() == expression ? test.right() : test.left()));
        Callee callee = all.isEmpty() ? Callee.of(around, facts) : null;
        if (callee != null) all.addAll(callee.parametersFor(expression, facts));
        if (all.isEmpty() && around instanceof Expr.Table table) {
            for (Type whole : expected(table, facts)) all.addAll(partsOf(whole, table, expression, facts.ops()));
        }
        return all;
    }

    private static List<Type> partsOf(Type whole, Expr.Table table, Expr value, Operators ops) {
        Expr key = table.fields().stream()
                .filter(field -> field.value() == value)
                .map(Expr.Field::key)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return Arrays.stream(whole.alternatives())
                .map(choice -> key instanceof Expr.Name name
                        ? ops.structure.propertyType(choice, name.text())
                        : ops.tuples.elementOfArray(choice))
                .filter(Objects::nonNull)
                .toList();
    }

    @Nullable
    Selection selection() {
        if (innermost() instanceof Expr.Member member && holds(member.name(), offset))
            return new Selection(member.object(), member.name(), false);
        return innermost() instanceof Expr.Call call && call.method() != null && holds(call.method(), offset)
                ? new Selection(call.callee(), call.method(), true)
                : null;
    }

    /** The name before the equals sign of a field of the innermost table. */
    Expr.@Nullable Name key() {
        if (!(innermost() instanceof Expr.Table table)) return null;
        for (Expr.Field field : table.fields()) {
            if (field.key() instanceof Expr.Name name && holds(name, offset)) return name;
        }
        return null;
    }

    @Nullable
    Imported imported() {
        if (!(innermost() instanceof Stmt.Import statement)) return null;
        for (Stmt.Specifier specifier : statement.specifiers()) {
            if (holds(specifier.original(), offset) || holds(specifier.alias(), offset))
                return new Imported(specifier.original(), statement);
        }
        return null;
    }

    /** The string of an import or a {@code require}. */
    Expr.@Nullable Literal specifier(BoundFile file) {
        Stream<Expr.@Nullable Literal> all = Stream.concat(
                file.required().stream(),
                file.links().stream()
                        .map(link -> link instanceof Stmt.Import from
                                ? from.module()
                                : link instanceof Stmt.ExportList list ? list.module() : null));
        return all.filter(literal -> holds(literal, offset)).findFirst().orElse(null);
    }
}
