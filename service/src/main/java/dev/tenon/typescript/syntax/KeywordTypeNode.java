package dev.tenon.typescript.syntax;

/** One of any, unknown, never, void, undefined, null, string, number, bigint, boolean, symbol, object and intrinsic. */
public final class KeywordTypeNode extends TypeNode {
    private final Token keyword;

    public KeywordTypeNode(Token keyword) {
        super(Kind.KEYWORD_TYPE);
        this.keyword = keyword;
    }

    public Token keyword() {
        return keyword;
    }
}
