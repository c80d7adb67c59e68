package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** Declares variables, in the head of a loop too. */
public final class VariableStatement extends Statement {
    private final VariableKind variableKind;
    private final List<VariableDeclaration> declarations;

    public VariableStatement(VariableKind variableKind, List<VariableDeclaration> declarations) {
        super(Kind.VARIABLE_STATEMENT);
        this.variableKind = variableKind;
        this.declarations = declarations;
    }

    public VariableKind variableKind() {
        return variableKind;
    }

    public List<VariableDeclaration> declarations() {
        return declarations;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(declarations, action);
    }
}
