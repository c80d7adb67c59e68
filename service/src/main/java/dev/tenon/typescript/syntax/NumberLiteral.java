package dev.tenon.typescript.syntax;

/** A number. The text is the value as JavaScript prints it. */
public final class NumberLiteral extends Expression {
    private final double value;
    private final String text;

    public NumberLiteral(double value, String text) {
        super(Kind.NUMBER_LITERAL);
        this.value = value;
        this.text = text;
    }

    public double value() {
        return value;
    }

    public String text() {
        return text;
    }
}
