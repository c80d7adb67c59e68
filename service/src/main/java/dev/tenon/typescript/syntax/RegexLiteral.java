package dev.tenon.typescript.syntax;

/** A regular expression. */
public final class RegexLiteral extends Expression {

    public RegexLiteral() {
        super(Kind.REGEX_LITERAL);
    }
}
