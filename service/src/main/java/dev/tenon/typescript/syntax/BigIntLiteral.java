package dev.tenon.typescript.syntax;

/** A bigint, in decimal digits with no suffix. */
public final class BigIntLiteral extends Expression {
    private final String digits;

    public BigIntLiteral(String digits) {
        super(Kind.BIGINT_LITERAL);
        this.digits = digits;
    }

    public String digits() {
        return digits;
    }
}
