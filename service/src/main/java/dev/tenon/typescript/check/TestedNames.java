package dev.tenon.typescript.check;

import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names of the properties that a file may test or assign. Any other cannot be narrowed, so reading it needs no walk
 * back through a long function.
 */
final class TestedNames {
    private final Map<String, Integer> mentions = new HashMap<>();
    private boolean hasUnknownKeys;

    TestedNames(Node root) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof PropertyAccess access && !isOnlyRead(access))
                mentions.merge(access.nameText(), 1, Integer::sum);
            else if (node instanceof StringLiteral text) mentions.merge(text.value(), 1, Integer::sum);
            else if (node instanceof ElementAccess access && !isOnlyRead(access))
                hasUnknownKeys |= !(access.index() instanceof StringLiteral || access.index() instanceof NumberLiteral);
            node.forEachChild(pending::push);
        }
    }

    /** An access cannot narrow itself: the first time that it runs, nothing is known. */
    boolean mayNarrow(PropertyAccess access) {
        return hasUnknownKeys || mentions.getOrDefault(access.nameText(), 0) > (isOnlyRead(access) ? 0 : 1);
    }

    private static boolean isOnlyRead(Node access) {
        Node parent = access.parent();
        if (parent instanceof ReturnStatement) return true;
        if (!(parent instanceof BinaryExpression binary)) return false;
        return binary.operator() == Token.PLUS
                || (binary.operator().isAssignment()
                        && binary.right().equals(access)
                        && binary.parent() instanceof ExpressionStatement);
    }
}
