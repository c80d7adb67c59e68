package dev.tenon.typescript.syntax;

/** {@code true} or {@code false}. */
public final class BooleanLiteral extends Expression {
    private final boolean value;

    public BooleanLiteral(boolean value) {
        super(Kind.BOOLEAN_LITERAL);
        this.value = value;
    }

    public boolean value() {
        return value;
    }
}
