package dev.tenon.luanext.syntax;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parser's place in the tokens, with its ways to look ahead, to try a reading and to fail. */
final class Cursor extends Lexer {
    // What surrounds the current place. Each flag holds only outside any bracket or function body opened since.
    static final int IN_HEAD = 1;
    static final int IN_TERNARY = 2;
    static final int IN_GUARD = 4;
    static final int IN_ARM = 8;
    /** A {@code |} ends the subject of a match, or the type in a pattern. */
    static final int BEFORE_BAR = 16;

    static final int IN_EXTENDS = 32;
    static final int BEFORE_FAT_ARROW = 64;
    static final int IN_CAST = 128;

    private static final int LONGEST_QUOTE = 30;
    private static final int BYTES_PER_DIAGNOSTIC = 300;
    /** With its share of the lists around it, and of what the binder adds. */
    private static final int BYTES_PER_NODE = 90;

    /** The readings that the parser may try and give up. */
    enum Reading {
        GLOBAL,
        PATTERN,
        ARROW,
        BLOCK,
        TABLE_ARGUMENT,
        TYPE_ARGUMENTS,
        NESTED_ARRAY,
        SUBJECT,
        SUBJECT_WITH_BAR,
        MEMBER
    }

    /** Unwinds to the nearest attempt, or to the statement at which parsing goes on. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final int start;
        final int end;

        Failure(int start, int end, String message) {
            super(message, null, false, false);
            this.start = start;
            this.end = end;
        }
    }

    private record Attempt(int offset, Reading reading) implements Comparable<Attempt> {
        @Override
        public int compareTo(Attempt other) {
            return offset != other.offset ? Integer.compare(offset, other.offset) : reading.compareTo(other.reading);
        }
    }

    final SourceFile file;
    final List<Stmt.Broken> brokenStatements = new ArrayList<>(0);
    int context;
    int nesting;

    /** Whether the end of the file closed something. */
    boolean endsTooEarly;

    /** Whether an error is of the kind that a missing {@code end} causes. */
    boolean mayLackEnd;

    Layout layout = Layout.IGNORED;

    /** Whether the block just read was ended by its indentation, and so has no closer. */
    boolean isEndImplied;
    /** The last name or path that was read, which outlives a broken statement so that its type can be asked for. */
    @Nullable
    Expr lastPath;
    /** Where the last {@code else if} stands, which needs an {@code end} of its own; or -1. */
    int elseIf = -1;
    /** What {@link #peek} found: where the next token starts, whether it starts a line, and its word. */
    int peekStart;

    boolean peekStartsLine;
    String peekValue = "";

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<Attempt> failedAttempts = new HashSet<>();
    private @Nullable Failure farthest;
    private int attempts;
    private boolean failed;
    private int nodeCount;
    private int retainedNodes;
    private int peekedFrom = -1;
    private Token peeked = Token.EOF;

    Cursor(SourceFile file, boolean plain, Target target, Budget budget) {
        super(file.text(), plain, target, budget);
        this.file = file;
    }

    int id() {
        if (nodeCount == retainedNodes) {
            retainedNodes += 64;
            budget.retain(64L * BYTES_PER_NODE);
        }
        return nodeCount++;
    }

    int nodeCount() {
        return nodeCount;
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    boolean at(Token kind) {
        return token == kind;
    }

    boolean at(String word) {
        return token == Token.NAME && value.equals(word);
    }

    boolean within(int flag) {
        return (context & flag) != 0;
    }

    boolean isTight() {
        return start == previousEnd;
    }

    boolean atDoubleBracket() {
        return token == Token.OPEN_BRACKET && charAt(end) == '[';
    }

    boolean accept(Token kind) {
        if (token != kind) return false;
        next();
        return true;
    }

    boolean accept(String word) {
        if (!at(word)) return false;
        next();
        return true;
    }

    /** Whether a word that may follow an operand or a type is a keyword here, and does not start the next statement or member. */
    boolean atInfix(String word) {
        if (!at(word)) return false;
        Token after = peek();
        return after != Token.ASSIGN
                && after != Token.COMPOUND_ASSIGN
                && after != Token.DOT
                && after != Token.COLON
                && after != Token.COMMA;
    }

    boolean acceptInfix(String word) {
        return atInfix(word) && accept(word);
    }

    void expect(Token kind) {
        if (!accept(kind)) throw expected("'" + kind.text() + "'");
    }

    void expect(String word) {
        if (!accept(word)) throw expected("'" + word + "'");
    }

    /** Expects the token that closes what began at an offset. */
    void close(Token closer, int opener) {
        if (isEndImplied) isEndImplied = false;
        else if (!accept(closer)) abandon(unclosed("'" + closer.text() + "'", opener));
    }

    /** The end of the file closes all that is open, so that the tree keeps what someone is still typing. */
    private void abandon(Failure failure) {
        if (!at(Token.EOF) || isAttempting()) throw failure;
        endsTooEarly = true;
        mayLackEnd = true;
        report(failure);
    }

    private Failure unclosed(String wanted, int opener) {
        int line = file.position(opener).line();
        Failure failure = expected(
                wanted + (line == file.position(start).line() ? "" : " to close what line " + line + " opens"));
        return elseIf < 0 || !at(Token.EOF)
                ? failure
                : fail(failure.getMessage() + "; should the 'else if' on line "
                        + file.position(elseIf).line() + " be 'elseif'?");
    }

    /** Ends a list whose last item has no comma after it. */
    void leaveList(Token closer, int opener, int outer) {
        if (!accept(closer)) abandon(unclosed("',' or '" + closer.text() + "'", opener));
        context = outer;
    }

    /** Takes one {@code >}, even from the front of a longer token. */
    void closeAngle() {
        if (charAt(start) != '>') throw expected("'>'");
        readFrom(start + 1);
    }

    /** Steps past an opening bracket, and gives the context for {@link #leaveBrackets}. */
    int enterBrackets(Token opener) {
        expect(opener);
        int outer = context;
        context = 0;
        return outer;
    }

    void leaveBrackets(Token closer, int opener, int outer) {
        close(closer, opener);
        context = outer;
    }

    /** A list in brackets, which in LuaNext may end with a comma. */
    <T> List<T> list(Token opener, Token closer, Supplier<T> item) {
        int from = start;
        int outer = enterBrackets(opener);
        List<T> items = at(closer) ? List.of() : new ArrayList<>(4);
        while (!at(closer) || (plain && !items.isEmpty())) {
            items.add(item.get());
            if (!accept(Token.COMMA)) break;
        }
        leaveList(closer, from, outer);
        return items;
    }

    <T> List<T> commaSeparated(Supplier<T> item) {
        T first = item.get();
        if (!at(Token.COMMA)) return List.of(first);
        List<T> items = new ArrayList<>(4);
        items.add(first);
        while (accept(Token.COMMA)) items.add(item.get());
        return items;
    }

    <T> T in(int flags, Supplier<T> part) {
        int outer = context;
        context = flags;
        T result = part.get();
        context = outer;
        return result;
    }

    Expr.Name name() {
        if (token != Token.NAME || (plain && target.reservesGoto() && value.equals("goto"))) throw expected("a name");
        return takeAsName(value);
    }

    boolean atWord() {
        return token == Token.NAME || token.isReserved();
    }

    /** In LuaNext a reserved word may name a member. */
    Expr.Name memberName() {
        return !plain && token.isReserved() ? takeAsName(value) : name();
    }

    Expr.Name takeAsName(String spelling) {
        Expr.Name name = new Expr.Name(id(), start, end, spelling);
        next();
        return name;
    }

    List<Expr.Name> dotted() {
        Expr.Name first = name();
        if (!at(Token.DOT)) return List.of(first);
        List<Expr.Name> path = new ArrayList<>(List.of(first));
        while (accept(Token.DOT)) path.add(memberName());
        return path;
    }

    Expr.Literal literal() {
        if (token == Token.STRING) reportEscape();
        Expr.Literal literal = new Expr.Literal(id(), start, end, token, token == Token.STRING ? value : "", number);
        next();
        return literal;
    }

    boolean atLiteral() {
        return switch (token) {
            case NIL, TRUE, FALSE, INTEGER, FLOAT, STRING, MINUS -> true;
            default -> false;
        };
    }

    /** A literal in a type, a pattern or an enum, where a minus sign is part of a number. */
    Expr.Literal signedLiteral() {
        int from = start;
        if (!accept(Token.MINUS)) return literal();
        if (!at(Token.INTEGER) && !at(Token.FLOAT)) throw expected("a number");
        Expr.Literal size = literal();
        return new Expr.Literal(size.id(), from, size.end(), size.token(), "", 0 - size.number());
    }

    Expr.Literal string() {
        if (!at(Token.STRING)) throw expected("a string");
        return literal();
    }

    /** Reads a template. Adds its texts to the list, and gives its holes. */
    <T> List<T> template(List<String> texts, Supplier<T> hole) {
        int opener = start;
        List<T> holes = new ArrayList<>();
        while (true) {
            templateText(end);
            if (at(Token.EOF)) throw new Failure(opener, opener + 1, "this template is never closed");
            reportEscape();
            texts.add(value);
            if (accept(Token.BACKTICK)) return holes;
            next();
            holes.add(in(0, hole));
            if (at(Token.EOF)) throw new Failure(opener, opener + 1, "this template is never closed");
            if (!at(Token.CLOSE_BRACE)) throw expected("'}'");
        }
    }

    private void reportEscape() {
        if (unknownEscape < 0) return;
        budget.retain(BYTES_PER_DIAGNOSTIC);
        Span span = file.span(unknownEscape, unknownEscape + 2);
        String message = "this is not an escape that Lua knows; write '\\\\' for a backslash";
        boolean fatal = plain && !target.allowsUnknownEscapes();
        diagnostics.add(
                fatal
                        ? Diagnostic.error(CommonCode.SYNTAX_ERROR, span, message)
                        : Diagnostic.warning(LuaCode.UNKNOWN_ESCAPE, span, message));
    }

    /** The token after the current one. */
    Token peek() {
        if (peekedFrom == end) return peeked;
        if (token != Token.NAME) return peekFrom(previousEnd);
        int before = previousEnd;
        int from = start;
        boolean first = startsLine;
        String word = value;
        recordNext();
        token = Token.NAME;
        previousEnd = before;
        start = from;
        end = peekedFrom;
        startsLine = first;
        value = word;
        return peeked;
    }

    private Token peekFrom(int mark) {
        recordNext();
        readFrom(mark);
        return peeked;
    }

    private void recordNext() {
        peekedFrom = end;
        next();
        peeked = token;
        peekStart = start;
        peekStartsLine = startsLine;
        peekValue = value;
    }

    boolean peekIs(String word) {
        return peek() == Token.NAME && peekValue.equals(word);
    }

    /** Runs a test that may take tokens or fail, and comes back to this place. */
    boolean lookingAt(BooleanSupplier test) {
        int mark = previousEnd;
        int outer = context;
        int depth = nesting;
        int reported = diagnostics.size();
        attempts++;
        try {
            return test.getAsBoolean();
        } catch (Failure failure) {
            return false;
        } finally {
            attempts--;
            rewind(mark, outer, depth, reported);
        }
    }

    /** Tries a reading, and comes back if it fails or gives null. Failures are remembered, so that nesting cannot cost exponential time. */
    <T> @Nullable T attempt(Reading reading, Supplier<@Nullable T> parse) {
        Attempt attempt = new Attempt(start, reading);
        if (failedAttempts.contains(attempt)) return null;
        int mark = previousEnd;
        int outer = context;
        int depth = nesting;
        int reported = diagnostics.size();
        int firstId = nodeCount;
        Failure before = farthest;
        attempts++;
        try {
            T result = parse.get();
            if (result != null) return result;
        } catch (Failure failure) {
            note(failure);
        } finally {
            attempts--;
        }
        // How far a long string reads as an array says nothing about the program.
        if (reading == Reading.NESTED_ARRAY) farthest = before;
        failedAttempts.add(attempt);
        nodeCount = firstId;
        rewind(mark, outer, depth, reported);
        return null;
    }

    private void rewind(int mark, int outer, int depth, int reported) {
        context = outer;
        nesting = depth;
        if (diagnostics.size() > reported)
            diagnostics.subList(reported, diagnostics.size()).clear();
        readFrom(mark);
    }

    boolean isAttempting() {
        return attempts > 0;
    }

    boolean hasErrors() {
        return failed;
    }

    /** Remembers how far a reading came. The first token that no reading can take is where a syntax error starts. */
    void note(Failure failure) {
        if (farthest == null || failure.start > farthest.start) farthest = failure;
    }

    /** Reports a failure, and gives the offset at which it lies. */
    int report(Failure failure) {
        Failure cause = farthest != null && farthest.start > failure.start ? farthest : failure;
        farthest = null;
        boolean followsOn = cause.start == text.length() && failed;
        failed = true;
        if (!followsOn) report(cause.start, cause.end, String.valueOf(cause.getMessage()));
        return cause.start;
    }

    /** Reports a fault that does not disturb parsing. */
    void report(int from, int to, String message) {
        budget.retain(BYTES_PER_DIAGNOSTIC);
        diagnostics.add(Diagnostic.error(CommonCode.SYNTAX_ERROR, file.span(from, to), message));
    }

    void reportLimit(LimitExceeded limit) {
        diagnostics.add(Diagnostic.limit(file.span(start, end), limit));
    }

    void requireVersion(boolean allowed, String what, String version) {
        if (plain && !allowed) report(start, end, what + " needs " + version + ", but the target is " + target.label());
    }

    Failure expected(String what) {
        if (token == Token.ERROR) return new Failure(start, Math.min(end, start + LONGEST_QUOTE), value);
        String habit = habitOfAnotherLanguage();
        if (habit != null) return fail(habit);
        boolean described = token == Token.EOF || token == Token.STRING || end - start > LONGEST_QUOTE;
        return fail("expected " + what + ", but found "
                + (described ? token.text() : "'" + text.substring(start, end) + "'"));
    }

    private @Nullable String habitOfAnotherLanguage() {
        if (text.startsWith("//", start) || text.startsWith("/*", start) || text.startsWith("/*", start - 1))
            return "a comment starts with '--'";
        if (text.startsWith("&&", start - 1)) return "write '&&' as 'and'";
        if (text.startsWith("||", start - 1)) return "write '||' as 'or'";
        if (text.startsWith("===", start - 2)) return "write '===' as '=='";
        if (text.startsWith("!==", start - 2)) return "write '!==' as '~='";
        return text.startsWith("++", start - 1) || text.startsWith("++", start)
                ? "there is no '++'; write " + (plain ? "'n = n + 1'" : "'n += 1'")
                : null;
    }

    Failure fail(String message) {
        return new Failure(start, end, message);
    }

    void descend() {
        if (++nesting > budget.maxNesting())
            throw LimitExceeded.local("the source nests deeper than the limit of " + budget.maxNesting() + " levels");
    }

    void ascend() {
        nesting--;
    }
}
