package dev.tenon.rask.syntax;

import java.util.Locale;

/** The kinds of token. Those that are operators carry their binding power. */
public enum Token {
    NAME("a name"),
    INT("a number"),
    FLOAT("a number"),
    CHAR("a character"),
    STRING("a string"),
    NEWLINE("the end of the line"),
    EOF("the end of the input"),
    MALFORMED("a malformed token"),

    OR_OR("||", 1),
    AND_AND("&&", 2),
    RANGE("..", 2),
    RANGE_TO("..=", 2),
    EQ("==", 3),
    NE("!=", 3),
    LT("<", 4),
    GT(">", 4),
    LE("<=", 4),
    GE(">=", 4),
    COALESCE("??", 5),
    PIPE("|", 6),
    CARET("^", 7),
    AMP("&", 8),
    SHL("<<", 9),
    SHR(">>", 9),
    PLUS("+", 10),
    MINUS("-", 10),
    STAR("*", 11),
    SLASH("/", 11),
    PERCENT("%", 11),
    TILDE("~"),
    BANG("!"),
    QUESTION("?"),
    QUESTION_DOT("?."),
    ASSIGN("="),
    OP_ASSIGN("an assignment"),
    ARROW("->"),
    FAT_ARROW("=>"),
    AT("@"),
    DOT("."),
    COMMA(","),
    COLON(":"),
    COLON_COLON("::"),
    SEMICOLON(";"),
    LPAREN("("),
    RPAREN(")"),
    LBRACKET("["),
    RBRACKET("]"),
    LBRACE("{"),
    RBRACE("}"),

    AS("as", 12),
    ASM,
    ASSERT,
    BENCHMARK,
    BREAK,
    CATCH("catch", 5),
    CHECK,
    COMPTIME,
    CONST,
    CONTINUE,
    DISCARD,
    ELSE,
    ENSURE,
    ENUM,
    EXCLUSIVE,
    EXPORT,
    EXTEND,
    EXTERN,
    FALSE,
    FEATURE,
    FOR,
    FUNC,
    IF,
    IMPORT,
    IN,
    IS("is", 3),
    LAZY,
    LET,
    LOOP,
    MATCH,
    MUT,
    MUTATE,
    NATIVE,
    NONE,
    NULL,
    OR,
    OWN,
    PACKAGE,
    PRIVATE,
    PROFILE,
    PUBLIC,
    RETURN,
    SCOPE,
    SELECT,
    SELECT_PRIORITY,
    STRUCT,
    TAKE,
    TEST,
    TRAIT,
    TRUE,
    TRY,
    TYPE,
    UNION,
    UNSAFE,
    USING,
    VOID,
    WHERE,
    WHILE,
    WITH;

    private final String text;
    private final int power;

    Token() {
        this.text = name().toLowerCase(Locale.ROOT);
        this.power = 0;
    }

    Token(String text) {
        this(text, 0);
    }

    Token(String text, int power) {
        this.text = text;
        this.power = power;
    }

    public String text() {
        return text;
    }

    /** How tightly it binds between two operands; 0 if it cannot stand there. */
    int power() {
        return power;
    }

    boolean isKeyword() {
        return compareTo(AS) >= 0;
    }

    boolean isWord() {
        return this == NAME || isKeyword();
    }

    String describe() {
        return compareTo(MALFORMED) <= 0 || this == OP_ASSIGN ? text : "'" + text + "'";
    }

    /** Whether a line that starts with this token goes on with the line above. */
    boolean continuesLine() {
        return switch (this) {
            case DOT,
                    QUESTION_DOT,
                    QUESTION,
                    LBRACKET,
                    AND_AND,
                    OR_OR,
                    EQ,
                    NE,
                    LE,
                    COALESCE,
                    CATCH,
                    PIPE,
                    CARET,
                    AMP,
                    SHL,
                    SLASH,
                    PERCENT,
                    RANGE,
                    RANGE_TO,
                    ELSE,
                    RPAREN,
                    RBRACKET,
                    RBRACE -> true;
            default -> false;
        };
    }

    boolean startsExpression() {
        return switch (this) {
            case NAME,
                    INT,
                    FLOAT,
                    CHAR,
                    STRING,
                    MALFORMED,
                    TRUE,
                    FALSE,
                    NONE,
                    NULL,
                    LPAREN,
                    LBRACKET,
                    LBRACE,
                    AT,
                    PIPE,
                    OR_OR,
                    MINUS,
                    BANG,
                    TILDE,
                    STAR,
                    AMP,
                    TRY,
                    TAKE,
                    OWN,
                    IF,
                    MATCH,
                    LOOP,
                    UNSAFE,
                    COMPTIME,
                    ASSERT,
                    CHECK,
                    WITH,
                    USING,
                    SELECT,
                    SELECT_PRIORITY,
                    RANGE,
                    RANGE_TO -> true;
            default -> false;
        };
    }
}
