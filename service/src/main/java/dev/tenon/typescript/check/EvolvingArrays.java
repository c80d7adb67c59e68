package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;

import dev.tenon.types.model.Members;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array that starts as {@code []} with no annotation has the type of what has been put in it so far. */
final class EvolvingArrays extends Part {
    private final Table<Type, Type> byElement = types.journal.table();
    private final Table<Type, Type> elements = types.journal.table();
    private final Table<Node, Type> added = types.journal.table();

    EvolvingArrays(Typer typer) {
        super(typer);
    }

    /** The declared type of such an array. */
    Type automaticArray() {
        return ops.tuples.array(types.auto);
    }

    /** Whether a declared type is one that follows the assignments. */
    boolean isAutomatic(Type type) {
        return type.has(Traits.NON_INFERRABLE) && (type == types.auto || ops.tuples.elementOfArray(type) == types.auto);
    }

    Type of(Type element) {
        return byElement.computeIfAbsent(element, key -> {
            Type array = types.shape(
                    null, Traits.NON_INFERRABLE, types.noParameters, null, types.lazyMembers(() -> Members.EMPTY));
            elements.put(array, element);
            return array;
        });
    }

    boolean isEvolving(Type type) {
        return type.has(Traits.NON_INFERRABLE) && elements.get(type) != null;
    }

    /** The plain array that an evolving one is now. Any other type stays as it is. */
    Type finished(Type type) {
        Type element = type.has(Traits.NON_INFERRABLE) ? elements.get(type) : null;
        if (element == null) return type;
        return element.is(NEVER)
                ? automaticArray()
                : ops.tuples.array(ops.unions.of(Arrays.asList(element.alternatives()), Unions.Reduction.SUBTYPES));
    }

    /** Null unless all that arrive are evolving arrays. */
    @Nullable
    Type join(List<Type> arriving) {
        List<Type> held = new ArrayList<>();
        for (Type type : arriving) {
            Type element = elements.get(type);
            if (element != null) held.add(element);
            else if (!type.is(NEVER)) return null;
        }
        return held.isEmpty() ? null : of(ops.unions.of(held));
    }

    /** The array that a push, an unshift or an assignment to an element adds to. */
    static Expression grownBy(Node growth) {
        Expression access = growth instanceof CallExpression call ? call.callee() : ((BinaryExpression) growth).left();
        return Objects.requireNonNull(Syntax.objectOf(access));
    }

    Type grow(Type array, Node growth) {
        Type element = elements.get(array);
        if (element == null
                || (growth instanceof BinaryExpression assignment
                        && !isPosition(((ElementAccess) assignment.left()).index()))) return array;
        List<Type> held = new ArrayList<>(List.of(element));
        for (Expression value : growth instanceof CallExpression call
                ? call.arguments()
                : List.of(((BinaryExpression) growth).right())) {
            held.add(ops.widening.unfresh(ops.widening.primitiveOf(contextFree(value))));
        }
        return of(ops.unions.of(held));
    }

    private Type contextFree(Expression value) {
        Type known = added.get(value);
        if (known != null) return known;
        int watch = typer.walker.watch();
        Type type = typer.expressions.checkExpecting(value, types.any, null, 0);
        return typer.walker.leaned(watch) ? type : added.put(value, type);
    }

    private boolean isPosition(Expression index) {
        return isOfKind(check(index), NUMBER_LIKE, types.number);
    }

    /** Whether a use of the array only adds to it or reads its length, which any element type allows. */
    boolean isBeingGrown(Node use) {
        Node array = Syntax.withParentheses(use);
        if (array.parent() instanceof PropertyAccess access) {
            return access.nameText().equals("length")
                    || (access.parent() instanceof CallExpression
                            && (access.nameText().equals("push")
                                    || access.nameText().equals("unshift")));
        }
        return array.parent() instanceof ElementAccess access
                && access.expression() == array
                && access.parent() instanceof BinaryExpression assignment
                && assignment.operator() == Token.ASSIGN
                && assignment.left() == access
                && isPosition(access.index());
    }
}
