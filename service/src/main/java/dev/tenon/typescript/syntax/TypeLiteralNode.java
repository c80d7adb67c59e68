package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** An object type in braces. */
public final class TypeLiteralNode extends TypeNode {
    private final List<Member> members;

    public TypeLiteralNode(List<Member> members) {
        super(Kind.TYPE_LITERAL);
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
