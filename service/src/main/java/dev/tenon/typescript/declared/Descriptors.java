package dev.tenon.typescript.declared;

import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyAssignment;

/** What the last argument of {@code Object.defineProperty} says as it is written. */
final class Descriptors {
    private Descriptors() {}

    /** One that is no literal is taken to allow it. */
    static boolean isWritable(CallExpression definition) {
        if (!(definition.arguments().get(2) instanceof ObjectLiteral descriptor)) return true;
        for (Member member : descriptor.members()) {
            String name = member instanceof Named named ? Nodes.nameText(named.name()) : null;
            boolean isFalse = member instanceof PropertyAssignment entry
                    && entry.initializer() instanceof BooleanLiteral truth
                    && !truth.value();
            if (name == null || name.equals("set") || (name.equals("writable") && !isFalse)) return true;
        }
        return false;
    }
}
