package dev.tenon.typescript.syntax;

/** A string, or a template with no substitution. */
public final class StringLiteral extends Expression {
    private final String value;

    public StringLiteral(String value) {
        super(Kind.STRING_LITERAL);
        this.value = value;
    }

    public String value() {
        return value;
    }
}
