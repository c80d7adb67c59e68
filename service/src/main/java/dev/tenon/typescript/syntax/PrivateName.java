package dev.tenon.typescript.syntax;

/** {@code #name}. The text includes the hash. */
public final class PrivateName extends Expression {
    private final String text;

    public PrivateName(String text) {
        super(Kind.PRIVATE_NAME);
        this.text = text;
    }

    public String text() {
        return text;
    }
}
