package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** Holds property assignments, shorthands, spreads, methods and accessors. */
public final class ObjectLiteral extends Expression {
    private final List<Member> members;

    public ObjectLiteral(List<Member> members) {
        super(Kind.OBJECT_LITERAL);
        this.members = members;
    }

    public List<Member> members() {
        return members;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(members, action);
    }
}
