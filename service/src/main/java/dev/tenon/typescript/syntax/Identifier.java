package dev.tenon.typescript.syntax;

/** A name. It is empty where the parser missed one, and "this" in a this parameter or {@code typeof this}. */
public final class Identifier extends Expression {
    private final String text;

    public Identifier(String text) {
        super(Kind.IDENTIFIER);
        this.text = text;
    }

    public String text() {
        return text;
    }
}
