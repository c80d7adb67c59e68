package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** An enum. A const enum has {@link Modifiers#CONST}. */
public final class EnumDeclaration extends Statement implements Named {
    private final Identifier name;
    private final List<EnumMember> members;

    public EnumDeclaration(Identifier name, List<EnumMember> members) {
        super(Kind.ENUM_DECLARATION);
        this.name = name;
        this.members = members;
    }

    @Override
    public Identifier name() {
        return name;
    }

    public List<EnumMember> members() {
        return members;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(members, action);
    }
}
