package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code A extends B ? C : D}. */
public final class ConditionalTypeNode extends TypeNode {
    private final TypeNode checkType;
    private final TypeNode extendsType;
    private final TypeNode trueType;
    private final TypeNode falseType;

    public ConditionalTypeNode(TypeNode checkType, TypeNode extendsType, TypeNode trueType, TypeNode falseType) {
        super(Kind.CONDITIONAL_TYPE);
        this.checkType = checkType;
        this.extendsType = extendsType;
        this.trueType = trueType;
        this.falseType = falseType;
    }

    public TypeNode checkType() {
        return checkType;
    }

    public TypeNode extendsType() {
        return extendsType;
    }

    public TypeNode trueType() {
        return trueType;
    }

    public TypeNode falseType() {
        return falseType;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(checkType, action);
        visit(extendsType, action);
        visit(trueType, action);
        visit(falseType, action);
    }
}
