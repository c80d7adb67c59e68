package dev.tenon.luanext.syntax;

/** The kinds of token. LuaNext's contextual words are names. The operators also name the operations in a tree. */
public enum Token {
    EOF("the end of the file"),
    ERROR("an invalid token"),
    NAME("a name"),
    INTEGER("a number"),
    FLOAT("a number"),
    STRING("a string"),
    BACKTICK("`"),
    AND("and", 5),
    BREAK("break"),
    DO("do"),
    ELSE("else"),
    ELSEIF("elseif"),
    END("end"),
    FALSE("false"),
    FOR("for"),
    FUNCTION("function"),
    IF("if"),
    IN("in"),
    LOCAL("local"),
    NIL("nil"),
    NOT("not"),
    OR("or", 3),
    REPEAT("repeat"),
    RETURN("return"),
    THEN("then"),
    TRUE("true"),
    UNTIL("until"),
    WHILE("while"),
    PLUS("+", 12),
    MINUS("-", 12),
    STAR("*", 13),
    SLASH("/", 13),
    FLOOR_DIVIDE("//", 13),
    PERCENT("%", 13),
    CARET("^", 15),
    HASH("#"),
    AMPERSAND("&", 9),
    BAR("|", 7),
    TILDE("~", 8),
    SHIFT_LEFT("<<", 10),
    SHIFT_RIGHT(">>", 10),
    CONCAT("..", 11),
    ELLIPSIS("..."),
    EQUAL("==", 6),
    NOT_EQUAL("~=", 6),
    LESS("<", 6),
    LESS_EQUAL("<=", 6),
    GREATER(">", 6),
    GREATER_EQUAL(">=", 6),
    ASSIGN("="),
    COMPOUND_ASSIGN("an assignment"),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    COMMA(","),
    SEMICOLON(";"),
    DOT("."),
    COLON(":"),
    DOUBLE_COLON("::"),
    THIN_ARROW("->"),
    FAT_ARROW("=>"),
    PIPE("|>"),
    QUESTION("?"),
    QUESTION_DOT("?."),
    COALESCE("??", 4),
    BANG("!"),
    ERROR_CHAIN("!!"),
    AT("@"),
    /** Made by the parser, from a name. */
    INSTANCEOF("instanceof", 6),
    /** Made by the parser, from a name. */
    TYPEOF("typeof");

    private final String text;
    private final int level;

    Token(String text) {
        this(text, 0);
    }

    Token(String text, int level) {
        this.text = text;
        this.level = level;
    }

    public String text() {
        return text;
    }

    /** How tightly it binds as a binary operator, or 0. */
    int level() {
        return level;
    }

    boolean isReserved() {
        return compareTo(AND) >= 0 && compareTo(WHILE) <= 0;
    }

    public boolean isOrdering() {
        return compareTo(LESS) >= 0 && compareTo(GREATER_EQUAL) <= 0;
    }

    public boolean isBitwise() {
        return compareTo(AMPERSAND) >= 0 && compareTo(SHIFT_RIGHT) <= 0;
    }

    public boolean isArithmetic() {
        return compareTo(PLUS) >= 0 && compareTo(CARET) <= 0;
    }

    /** The token of a reserved word, or {@link #NAME}. */
    public static Token ofWord(String word) {
        return switch (word) {
            case "and" -> AND;
            case "break" -> BREAK;
            case "do" -> DO;
            case "else" -> ELSE;
            case "elseif" -> ELSEIF;
            case "end" -> END;
            case "false" -> FALSE;
            case "for" -> FOR;
            case "function" -> FUNCTION;
            case "if" -> IF;
            case "in" -> IN;
            case "local" -> LOCAL;
            case "nil" -> NIL;
            case "not" -> NOT;
            case "or" -> OR;
            case "repeat" -> REPEAT;
            case "return" -> RETURN;
            case "then" -> THEN;
            case "true" -> TRUE;
            case "until" -> UNTIL;
            case "while" -> WHILE;
            default -> NAME;
        };
    }
}
