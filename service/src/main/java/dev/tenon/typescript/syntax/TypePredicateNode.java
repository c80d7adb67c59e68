package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code a is T} or {@code asserts a}. The subject is an Identifier or a ThisTypeNode. */
public final class TypePredicateNode extends TypeNode {
    private final boolean asserts;
    private final Node subject;
    private final @Nullable TypeNode type;

    public TypePredicateNode(boolean asserts, Node subject, @Nullable TypeNode type) {
        super(Kind.TYPE_PREDICATE);
        this.asserts = asserts;
        this.subject = subject;
        this.type = type;
    }

    public boolean asserts() {
        return asserts;
    }

    public Node subject() {
        return subject;
    }

    public @Nullable TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(subject, action);
        visit(type, action);
    }
}
