package dev.tenon.typescript.syntax;

/** The kinds of token. Operators and keywords also stand in the tree. The order of the constants matters. */
public enum Token {
    END_OF_FILE("the end of the file"),
    INVALID("a stray character"),
    NUMBER_LITERAL("a number"),
    BIGINT_LITERAL("a bigint"),
    STRING_LITERAL("a string"),
    REGEX_LITERAL("a regular expression"),
    TEMPLATE_PART("a template"),
    TEMPLATE_END("a template"),
    PRIVATE_NAME("a private name"),
    JSX_TEXT("text"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    DOT("."),
    ELLIPSIS("..."),
    SEMICOLON(";"),
    COMMA(","),
    QUESTION("?"),
    QUESTION_DOT("?."),
    COLON(":"),
    AT("@"),
    ARROW("=>"),
    LESS("<"),
    GREATER(">"),
    LESS_EQUAL("<="),
    GREATER_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    STRICT_EQUAL("==="),
    STRICT_NOT_EQUAL("!=="),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    POWER("**"),
    SLASH("/"),
    PERCENT("%"),
    INCREMENT("++"),
    DECREMENT("--"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    SHIFT_RIGHT_UNSIGNED(">>>"),
    AMPERSAND("&"),
    BAR("|"),
    CARET("^"),
    NOT("!"),
    TILDE("~"),
    AND("&&"),
    OR("||"),
    COALESCE("??"),
    ASSIGN("="),
    PLUS_ASSIGN("+="),
    MINUS_ASSIGN("-="),
    STAR_ASSIGN("*="),
    POWER_ASSIGN("**="),
    SLASH_ASSIGN("/="),
    PERCENT_ASSIGN("%="),
    SHIFT_LEFT_ASSIGN("<<="),
    SHIFT_RIGHT_ASSIGN(">>="),
    SHIFT_RIGHT_UNSIGNED_ASSIGN(">>>="),
    AMPERSAND_ASSIGN("&="),
    BAR_ASSIGN("|="),
    CARET_ASSIGN("^="),
    AND_ASSIGN("&&="),
    OR_ASSIGN("||="),
    COALESCE_ASSIGN("??="),
    IDENTIFIER("a name"),
    BREAK("break"),
    CASE("case"),
    CATCH("catch"),
    CLASS("class"),
    CONST("const"),
    CONTINUE("continue"),
    DEBUGGER("debugger"),
    DEFAULT("default"),
    DELETE("delete"),
    DO("do"),
    ELSE("else"),
    ENUM("enum"),
    EXPORT("export"),
    EXTENDS("extends"),
    FALSE("false"),
    FINALLY("finally"),
    FOR("for"),
    FUNCTION("function"),
    IF("if"),
    IMPORT("import"),
    IN("in"),
    INSTANCEOF("instanceof"),
    NEW("new"),
    NULL("null"),
    RETURN("return"),
    SUPER("super"),
    SWITCH("switch"),
    THIS("this"),
    THROW("throw"),
    TRUE("true"),
    TRY("try"),
    TYPEOF("typeof"),
    VAR("var"),
    VOID("void"),
    WHILE("while"),
    WITH("with"),
    IMPLEMENTS("implements"),
    INTERFACE("interface"),
    LET("let"),
    PACKAGE("package"),
    PRIVATE("private"),
    PROTECTED("protected"),
    PUBLIC("public"),
    STATIC("static"),
    YIELD("yield"),
    ABSTRACT("abstract"),
    ACCESSOR("accessor"),
    ANY("any"),
    AS("as"),
    ASSERT("assert"),
    ASSERTS("asserts"),
    ASYNC("async"),
    AWAIT("await"),
    BIGINT("bigint"),
    BOOLEAN("boolean"),
    CONSTRUCTOR("constructor"),
    DECLARE("declare"),
    DEFER("defer"),
    FROM("from"),
    GET("get"),
    GLOBAL("global"),
    INFER("infer"),
    INTRINSIC("intrinsic"),
    IS("is"),
    KEYOF("keyof"),
    MODULE("module"),
    NAMESPACE("namespace"),
    NEVER("never"),
    NUMBER("number"),
    OBJECT("object"),
    OF("of"),
    OUT("out"),
    OVERRIDE("override"),
    READONLY("readonly"),
    REQUIRE("require"),
    SATISFIES("satisfies"),
    SET("set"),
    STRING("string"),
    SYMBOL("symbol"),
    TYPE("type"),
    UNDEFINED("undefined"),
    UNIQUE("unique"),
    UNKNOWN("unknown"),
    USING("using");

    private final String text;

    Token(String text) {
        this.text = text;
    }

    /** Its spelling, or a description if it has many. */
    public String text() {
        return text;
    }

    /** Whether it is {@code =} or a compound assignment. */
    public boolean isAssignment() {
        return isBetween(ASSIGN, COALESCE_ASSIGN);
    }

    /** The operator that a compound assignment applies, or else this one. */
    public Token withoutAssignment() {
        return switch (this) {
            case PLUS_ASSIGN -> PLUS;
            case MINUS_ASSIGN -> MINUS;
            case STAR_ASSIGN -> STAR;
            case POWER_ASSIGN -> POWER;
            case SLASH_ASSIGN -> SLASH;
            case PERCENT_ASSIGN -> PERCENT;
            case SHIFT_LEFT_ASSIGN -> SHIFT_LEFT;
            case SHIFT_RIGHT_ASSIGN -> SHIFT_RIGHT;
            case SHIFT_RIGHT_UNSIGNED_ASSIGN -> SHIFT_RIGHT_UNSIGNED;
            case AMPERSAND_ASSIGN -> AMPERSAND;
            case BAR_ASSIGN -> BAR;
            case CARET_ASSIGN -> CARET;
            case AND_ASSIGN -> AND;
            case OR_ASSIGN -> OR;
            case COALESCE_ASSIGN -> COALESCE;
            default -> this;
        };
    }

    /** Whether it is a name or any keyword. */
    public boolean isWord() {
        return compareTo(IDENTIFIER) >= 0;
    }

    /** Whether it is a word that is not reserved. */
    public boolean isBindingName() {
        return this == IDENTIFIER || compareTo(WITH) > 0;
    }

    public boolean isTemplate() {
        return this == TEMPLATE_PART || this == TEMPLATE_END;
    }

    /** Whether it can be a member's name, with no brackets. */
    public boolean isLiteralName() {
        return isWord()
                || this == STRING_LITERAL
                || this == NUMBER_LITERAL
                || this == BIGINT_LITERAL
                || this == PRIVATE_NAME;
    }

    private boolean isBetween(Token first, Token last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
