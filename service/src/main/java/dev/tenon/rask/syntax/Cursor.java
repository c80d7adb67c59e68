package dev.tenon.rask.syntax;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parser's place in a list of tokens, and the moves that every part of the grammar makes. */
final class Cursor {
    private final SourceFile file;
    private final Tokens tokens;
    private final Budget budget;
    private int index;
    private int braces;
    private int brackets;
    private int nesting;

    /** A place to come back to, or to recover from. */
    record Mark(int index, int braces, int brackets, int nesting) {}

    Cursor(SourceFile file, Tokens tokens, Budget budget, int nesting) {
        this.file = file;
        this.tokens = tokens;
        this.budget = budget;
        this.nesting = nesting;
    }

    /** A cursor over a hole of the string here. */
    Cursor inside(Strings.Hole hole) {
        return new Cursor(file, Lexer.scan(file.text(), hole.from(), hole.to(), true, budget), budget, nesting);
    }

    Token kind() {
        return tokens.kind(index);
    }

    Token peek(int ahead) {
        return tokens.kind(index + ahead);
    }

    Token previous() {
        return index == 0 ? Token.NEWLINE : tokens.kind(index - 1);
    }

    /** Whether the list that was just closed ended with a comma. */
    boolean closedAfterComma() {
        return tokens.kind(index - 2) == Token.COMMA;
    }

    boolean at(Token kind) {
        return kind() == kind;
    }

    /** Whether this is a name that has a meaning in some places. */
    boolean atName(String name) {
        return at(Token.NAME) && value(String.class).equals(name);
    }

    /** Whether the token that far ahead is of a kind, and touches the one before it. */
    boolean touches(int ahead, Token kind) {
        return peek(ahead) == kind && tokens.start(index + ahead) == tokens.end(index + ahead - 1);
    }

    /** The token after the {@code >} that matches the {@code <} here, or null if none does. */
    @Nullable
    Token afterAngles() {
        int closing = at(Token.LT) ? tokens.closingAngle(index) : -1;
        return closing < 0 ? null : tokens.kind(closing + 1);
    }

    <T> T value(Class<T> type) {
        return tokens.value(index, type);
    }

    int start() {
        return tokens.start(index);
    }

    /** Where the last token that was taken ends. */
    int end() {
        return index == 0 ? 0 : tokens.end(index - 1);
    }

    void advance() {
        switch (kind()) {
            case EOF -> {
                return;
            }
            case LBRACE -> braces++;
            case RBRACE -> braces--;
            case LPAREN, LBRACKET -> brackets++;
            case RPAREN, RBRACKET -> brackets--;
            default -> {}
        }
        index++;
    }

    boolean take(Token kind) {
        if (!at(kind)) return false;
        advance();
        return true;
    }

    boolean takeName(String name) {
        return atName(name) && take(Token.NAME);
    }

    /** Takes a token that may also stand first on the next line. */
    boolean takeAcrossLines(Token kind) {
        if (peek(1) == kind) skipNewline();
        return take(kind);
    }

    void expect(Token kind) {
        if (!take(kind)) throw expected(kind.describe());
    }

    /** Takes the opening brace of a declaration or control statement. */
    void openBrace() {
        if (!takeAcrossLines(Token.LBRACE)) throw expected("'{'");
    }

    void skipNewline() {
        take(Token.NEWLINE);
    }

    /** Lets a value start on the next line, but blames this line if none does. */
    void skipNewlineBeforeValue() {
        if (peek(1).startsExpression()) skipNewline();
    }

    void skipSeparators() {
        while (at(Token.NEWLINE) || at(Token.SEMICOLON)) advance();
    }

    boolean atEnd() {
        return at(Token.NEWLINE) || at(Token.SEMICOLON) || at(Token.RBRACE) || at(Token.EOF);
    }

    void expectEnd() {
        if (!atEnd()) throw expected("the end of the statement");
    }

    Ident name() {
        if (kind().isKeyword()) throw error(kind().describe() + " is a keyword, and cannot be used as a name here");
        return word();
    }

    Ident word() {
        if (!kind().isWord()) throw expected("a name");
        Ident word = new Ident(value(String.class), start(), tokens.end(index));
        advance();
        return word;
    }

    /** Items with commas between them, up to and including the closing token. */
    <T> List<T> list(Token close, Supplier<T> item) {
        skipNewline();
        if (take(close)) return List.of();
        List<T> items = new ArrayList<>(2);
        do {
            skipNewline();
            if (at(close)) break;
            items.add(item.get());
        } while (take(Token.COMMA));
        if (!takeAcrossLines(close)) throw expected("',' or " + close.describe());
        return items;
    }

    /** One or more items with a separator between them. */
    <T> List<T> separated(Token separator, Supplier<T> item) {
        List<T> items = new ArrayList<>(2);
        items.add(item.get());
        while (take(separator)) {
            skipNewline();
            items.add(item.get());
        }
        return items;
    }

    /** Moves to the next item of a list in braces whose commas are optional. False after the closing brace. */
    boolean nextItem() {
        take(Token.COMMA);
        skipSeparators();
        if (at(Token.EOF)) throw expected("'}'");
        return !take(Token.RBRACE);
    }

    /** Passes over tokens that have no meaning for types, from just after an opening bracket to its match. */
    void skipBalanced(Token open, Token close) {
        for (int depth = 1; depth > 0; advance()) {
            if (at(Token.EOF) || at(Token.MALFORMED)) throw expected(close.describe());
            if (at(open)) depth++;
            else if (at(close)) depth--;
        }
    }

    void enter() {
        budget.spend();
        if (++nesting > budget.maxNesting())
            throw LimitExceeded.local("the source nests deeper than the limit of " + budget.maxNesting() + " levels");
    }

    void leave() {
        nesting--;
    }

    Mark mark() {
        return new Mark(index, braces, brackets, nesting);
    }

    void reset(Mark mark) {
        index = mark.index();
        restoreDepths(mark);
    }

    private void restoreDepths(Mark mark) {
        braces = mark.braces();
        brackets = mark.brackets();
        nesting = mark.nesting();
    }

    /** Skips the rest of the statement or declaration that began at a mark. */
    void recover(Mark from) {
        if (index == from.index()) advance();
        while (!at(Token.EOF) && !atUnindentedDeclaration()) {
            if (braces <= from.braces()
                    && atEnd()
                    && (brackets <= from.brackets() || at(Token.RBRACE) || startsStatement(peek(1)))) break;
            advance();
        }
        restoreDepths(from);
    }

    private static boolean startsStatement(Token kind) {
        return switch (kind) {
            case LET, MUT, CONST, RETURN, FOR, WHILE, FUNC -> true;
            default -> false;
        };
    }

    /** Whether a declaration starts in the first column, which inside a block means that a brace is missing. */
    boolean atUnindentedDeclaration() {
        return switch (kind()) {
            case FUNC, STRUCT, ENUM, TRAIT, EXTEND, PUBLIC ->
                start() > 0 && file.text().charAt(start() - 1) == '\n';
            default -> false;
        };
    }

    Span span() {
        return file.span(start(), tokens.end(index));
    }

    SyntaxError expected(String what) {
        if (at(Token.MALFORMED)) return error(value(String.class));
        if (at(Token.COLON_COLON)) return misspelt("Rask writes '.' for '::'", span(), ".");
        return error("expected " + what + ", but found "
                + (at(Token.NAME) ? "'" + value(String.class) + "'" : kind().describe()));
    }

    SyntaxError error(String message) {
        return new SyntaxError(Diagnostic.error(CommonCode.SYNTAX_ERROR, span(), message));
    }

    SyntaxError error(int start, int end, String message) {
        return new SyntaxError(Diagnostic.error(CommonCode.SYNTAX_ERROR, file.span(start, end), message));
    }

    /** An error that is mended by writing other text in its place. */
    SyntaxError misspelt(String message, Span span, String replacement) {
        Fix fix = replacement.isEmpty()
                ? Fix.of("Remove '" + span.text() + "'", span, "")
                : Fix.changeTo(span, replacement);
        return new SyntaxError(
                Diagnostic.error(CommonCode.SYNTAX_ERROR, span, message).withFix(fix));
    }
}
