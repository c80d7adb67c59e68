package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code import("m")}. */
public final class ImportCall extends Expression {
    private final List<Expression> arguments;

    public ImportCall(List<Expression> arguments) {
        super(Kind.IMPORT_CALL);
        this.arguments = arguments;
    }

    public List<Expression> arguments() {
        return arguments;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(arguments, action);
    }
}
