package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A namespace (named by an Identifier), {@code declare module "m"} or {@code declare global}. {@code namespace A.B} is an A that holds an exported B. */
public final class ModuleDeclaration extends Statement implements Named {
    private final Expression name;
    private final boolean isGlobal;
    private final boolean hasBody;
    private final List<Statement> statements;

    public ModuleDeclaration(Expression name, boolean isGlobal, boolean hasBody, List<Statement> statements) {
        super(Kind.MODULE_DECLARATION);
        this.name = name;
        this.isGlobal = isGlobal;
        this.hasBody = hasBody;
        this.statements = statements;
    }

    @Override
    public Expression name() {
        return name;
    }

    public boolean isGlobal() {
        return isGlobal;
    }

    public boolean hasBody() {
        return hasBody;
    }

    public List<Statement> statements() {
        return statements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(statements, action);
    }
}
