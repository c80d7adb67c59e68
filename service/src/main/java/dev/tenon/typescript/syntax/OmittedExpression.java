package dev.tenon.typescript.syntax;

/** A hole in an array literal or an array pattern. */
public final class OmittedExpression extends Expression {

    public OmittedExpression() {
        super(Kind.OMITTED_EXPRESSION);
    }
}
