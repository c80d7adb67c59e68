package dev.tenon.typescript.binding;

import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import org.jspecify.annotations.Nullable;

/** The parts of a declaration by assignment: {@code a.b = c}, {@code a.b;} under a doc comment, or an entry of a prototype's literal. */
public final class Assigned {
    private Assigned() {}

    /** The value at the end of {@code a = b = c}. Null for a declaration with none. */
    public static @Nullable Expression valueOf(Node declaration) {
        if (declaration instanceof PropertyAssignment entry) return entry.initializer();
        if (declaration instanceof ShorthandProperty entry) return entry.name();
        Expression value = null;
        for (Node node = declaration;
                node instanceof BinaryExpression assignment && assignment.operator() == Token.ASSIGN;
                node = value) value = assignment.right();
        return value;
    }

    public static @Nullable TypeNode annotationOf(Node declaration) {
        return declaration.parentOrNull() instanceof ExpressionStatement statement ? statement.type() : null;
    }

    /** That of the first of a symbol's declarations that has one. */
    public static @Nullable TypeNode annotationOf(Symbol symbol) {
        for (Node declaration : symbol.declarations()) {
            TypeNode annotation = annotationOf(declaration);
            if (annotation != null) return annotation;
        }
        return null;
    }

    /** Whether it assigns to a property of {@code this}. */
    public static boolean isOnThis(@Nullable Node declaration) {
        return Nodes.accessedObject(
                        declaration instanceof BinaryExpression assignment ? assignment.left() : declaration)
                instanceof ThisExpression;
    }
}
