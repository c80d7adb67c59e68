package dev.tenon.typescript.syntax;

/** A regular expression. */
public final class RegexLiteral extends Expression {

    RegexLiteral() {
        super(Kind.REGEX_LITERAL);
    }
}
