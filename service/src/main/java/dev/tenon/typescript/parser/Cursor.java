package dev.tenon.typescript.parser;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.Assembly;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.Token;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parser's place in a file, and what all its parts need: expecting tokens, looking ahead, speculating and making nodes. */
class Cursor extends Lexer {
    /** Bits of {@link #context}. */
    static final int AMBIENT = 1;

    static final int IN_GENERATOR = 1 << 1;
    static final int IN_ASYNC = 1 << 2;
    static final int NO_IN = 1 << 3;
    static final int NO_CONDITIONAL_TYPE = 1 << 4;
    static final int IN_DECORATOR = 1 << 5;
    static final int IN_FUNCTION = 1 << 6;
    static final int IN_DOC = 1 << 7;

    private static final int NODE_BYTES = 64;
    private static final int QUOTED_LENGTH = 30;

    /** A place to come back to. */
    record Mark(Token token, int start, int end, int previousEnd, boolean afterLineBreak, String value, int findings) {}

    /** Ends a speculation at its first error. */
    private static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Mismatch() {
            super(null, null, false, false);
        }
    }

    final SyntaxTree tree;
    int context;
    int nodeCount;
    /** Whether a line break comes before the token that {@link #peek} saw. */
    boolean peekedLineBreak;

    private final BitSet failedSpeculations = new BitSet();
    private final Consumer<Node> adopt = this::adopt;
    private @Nullable Node adopter;
    private Node[] pending = new Node[32];
    private int pendingCount;
    private int nesting;
    private int speculations;
    private int lastErrorEnd = -1;
    private int mismatchAt;

    Cursor(SourceFile file, Budget budget) {
        super(file, budget);
        tree = new SyntaxTree(file);
        context = tree.isDeclarationFile() ? AMBIENT : 0;
    }

    final boolean at(Token wanted) {
        return token == wanted;
    }

    final boolean eat(Token wanted) {
        if (token != wanted) return false;
        next();
        return true;
    }

    /** Takes a token that stands for a modifier bit. */
    final int eatAs(Token wanted, int bit) {
        return eat(wanted) ? bit : 0;
    }

    final boolean expect(Token wanted) {
        if (eat(wanted)) return true;
        expected("'" + wanted.text() + "'", SyntaxError.TOKEN_EXPECTED);
        return false;
    }

    final boolean atStatementEnd() {
        return token == Token.SEMICOLON || afterLineBreak || token == Token.CLOSE_BRACE || token == Token.END_OF_FILE;
    }

    final void semicolon() {
        if (atStatementEnd()) eat(Token.SEMICOLON);
        else expect(Token.SEMICOLON);
    }

    final boolean in(int anyContext) {
        return (context & anyContext) != 0;
    }

    /** Changes the context, and returns the old one for the caller to put back. */
    final int change(int added, int removed) {
        int outer = context;
        context = (outer & ~removed) | added;
        return outer;
    }

    final boolean isName(Token word) {
        if (word == Token.IDENTIFIER) return true;
        if (word == Token.YIELD) return !in(IN_GENERATOR);
        if (word == Token.AWAIT) return !in(IN_ASYNC);
        return word.isBindingName();
    }

    final boolean atName() {
        return isName(token);
    }

    final Identifier name() {
        return atName() ? word() : missingName("a name", SyntaxError.NAME_EXPECTED);
    }

    /** A name that is being declared. A misplaced yield or await is reported later. */
    final Identifier bindingName() {
        return token.isBindingName() ? word() : missingName("a name", SyntaxError.NAME_EXPECTED);
    }

    /** Any word, reserved or not. */
    final Identifier anyWord() {
        return token.isWord() ? word() : missingName("a name", SyntaxError.NAME_EXPECTED);
    }

    final Identifier word() {
        token = Token.IDENTIFIER;
        return consume(new Identifier(value));
    }

    final Identifier missingName(String wanted, TsError problem) {
        if (token == Token.END_OF_FILE)
            errorAt(previousEnd, previousEnd, problem, "expected " + wanted + ", but the file ends");
        else expected(wanted, problem);
        return finish(new Identifier(""), previousEnd);
    }

    /** The name after a dot. Two words on the next line start a statement, so the name is missing. */
    final Identifier wordAfterDot() {
        if (!afterLineBreak || !token.isWord() || !peek().isWord() || peekedLineBreak) return anyWord();
        errorAt(previousEnd, previousEnd, SyntaxError.NAME_EXPECTED, "expected a name after '.'");
        return finish(new Identifier(""), previousEnd);
    }

    final void expected(String wanted, TsError problem) {
        if (speculations > 0) throw mismatch();
        boolean quotable = token != Token.END_OF_FILE
                && token != Token.INVALID
                && end - start <= QUOTED_LENGTH
                && token != Token.STRING_LITERAL
                && !token.isTemplate();
        errorAt(
                start,
                end,
                problem,
                "expected " + wanted + ", but found "
                        + (quotable ? "'" + tree.file().text().substring(start, end) + "'" : token.text()));
    }

    /** Reports a syntax error, unless the parser has not yet got past the last one. */
    final void errorAt(int from, int to, TsError problem, String message) {
        if (speculations > 0) throw mismatch();
        if (previousEnd > lastErrorEnd) findings.syntaxError(from, to, problem, message);
        lastErrorEnd = end;
    }

    final void grammarError(int from, int to, TsError problem, String message) {
        findings.error(from, to, problem, message);
    }

    final Mark mark() {
        return new Mark(token, start, end, previousEnd, afterLineBreak, value, findings.size());
    }

    final void reset(Mark mark) {
        token = mark.token;
        start = mark.start;
        end = mark.end;
        previousEnd = mark.previousEnd;
        afterLineBreak = mark.afterLineBreak;
        value = mark.value;
        findings.truncate(mark.findings);
    }

    final Token peek() {
        Mark here = mark();
        next();
        Token seen = token;
        peekedLineBreak = afterLineBreak;
        reset(here);
        return seen;
    }

    final boolean nextOnLineIs(Token wanted) {
        return peek() == wanted && !peekedLineBreak;
    }

    /** Runs a test that reads tokens but makes no node, and comes back. */
    final boolean lookAhead(BooleanSupplier test) {
        Mark here = mark();
        boolean answer = test.getAsBoolean();
        reset(here);
        return answer;
    }

    /**
     * Keeps what an attempt parsed, unless it meets an error or returns null. Each sort of attempt, 0 or 1, fails at most once at one
     * place, so nested attempts do not multiply.
     */
    final <T> @Nullable T speculate(int sort, Supplier<@Nullable T> attempt) {
        int key = start * 2 + sort;
        if (failedSpeculations.get(key)) return null;
        Mark here = mark();
        int nodes = nodeCount;
        int listed = pendingCount;
        int outerContext = context;
        int outerNesting = nesting;
        int depth = budget.depth();
        int outerSpeculations = speculations++;
        T parsed;
        try {
            parsed = attempt.get();
        } catch (Mismatch mismatch) {
            parsed = null;
        }
        speculations = outerSpeculations;
        if (parsed != null) return parsed;
        failedSpeculations.set(key);
        reset(here);
        nodeCount = nodes;
        pendingCount = listed;
        context = outerContext;
        nesting = outerNesting;
        budget.unwindTo(depth);
        return null;
    }

    /** Makes the innermost speculation report its errors, and no longer fail on them. */
    final void commit() {
        speculations--;
    }

    /** Parses a part of a doc comment once the code is parsed. Null if it does not parse, which is reported. */
    final <T> @Nullable T inComment(int from, int to, Supplier<T> part) {
        int outer = change(IN_DOC, -1);
        docEnd = to;
        end = from;
        next();
        T parsed = speculate(0, () -> {
            T whole = part.get();
            if (!at(Token.END_OF_FILE)) expected("the end of the type", SyntaxError.TOKEN_EXPECTED);
            return whole;
        });
        if (parsed == null)
            findings.error(
                    mismatchAt,
                    mismatchAt,
                    SyntaxError.UNREADABLE_DOC_TYPE,
                    "this part of the doc comment cannot be read");
        failedSpeculations.clear(from * 2, to * 2 + 2);
        docEnd = 0;
        context = outer;
        return parsed;
    }

    private Mismatch mismatch() {
        mismatchAt = start;
        return new Mismatch();
    }

    final void enter() {
        if (++nesting > budget.maxNesting())
            throw LimitExceeded.local("the source nests deeper than the limit of " + budget.maxNesting() + " levels");
    }

    final void leave() {
        nesting--;
    }

    /** Parses the next link of a chain, such as an else-if, which is deep in the tree but flat to a reader. */
    final <T> T chained(Supplier<T> link) {
        budget.enter();
        nesting--;
        T parsed = link.get();
        nesting++;
        budget.leave();
        return parsed;
    }

    /** Places a node that runs from an offset to the end of the last token taken. */
    final <T extends Node> T finish(T node, int from) {
        return placed(node, Math.min(from, previousEnd), previousEnd);
    }

    /** Places a node that a doc comment stands for. */
    final <T extends Node> T documented(T node, int from, int to, int modifiers) {
        Assembly.addModifiers(node, modifiers | Modifiers.DOC);
        return placed(node, from, to);
    }

    private <T extends Node> T placed(T node, int from, int to) {
        Assembly.place(node, tree, nodeCount++, from, to);
        if (in(AMBIENT | IN_DOC)) Assembly.addModifiers(node, in(IN_DOC) ? Modifiers.DOC : Modifiers.AMBIENT);
        adoptChildren(node);
        budget.retain(NODE_BYTES);
        return node;
    }

    final void adoptChildren(Node node) {
        adopter = node;
        node.forEachChild(adopt);
    }

    final <T extends Node> T finish(T node, int from, int modifiers) {
        Assembly.addModifiers(node, modifiers);
        return finish(node, from);
    }

    private void adopt(Node child) {
        Assembly.adopt(Objects.requireNonNull(adopter), child);
    }

    /** Places a node that is the current token, and takes the token. */
    final <T extends Node> T consume(T node) {
        Assembly.place(node, tree, nodeCount++, start, end);
        if (in(AMBIENT | IN_DOC)) Assembly.addModifiers(node, in(IN_DOC) ? Modifiers.DOC : Modifiers.AMBIENT);
        budget.retain(NODE_BYTES);
        next();
        return node;
    }

    /** Starts a list. All lists share one stack, so that only the finished ones are allocated. */
    final int openList() {
        return pendingCount;
    }

    final void add(Node node) {
        if (pendingCount == pending.length) pending = Arrays.copyOf(pending, pendingCount * 2);
        pending[pendingCount++] = node;
    }

    @SuppressWarnings("unchecked")
    final <T extends Node> List<T> closeList(int first) {
        int last = pendingCount;
        pendingCount = first;
        return (List<T>)
                switch (last - first) {
                    case 0 -> List.<Node>of();
                    case 1 -> List.of(pending[first]);
                    case 2 -> List.of(pending[first], pending[first + 1]);
                    default -> List.of(Arrays.copyOfRange(pending, first, last));
                };
    }

    /** Parses elements and commas up to a closing token, and takes that too. */
    final <T extends Node> List<T> commaList(Token close, Supplier<T> element) {
        int list = openList();
        while (token != close && token != Token.END_OF_FILE) {
            int from = start;
            add(element.get());
            if (eat(Token.COMMA)) continue;
            if (token == close) break;
            expected("',' or '" + close.text() + "'", SyntaxError.TOKEN_EXPECTED);
            boolean isMistypedComma = token == Token.SEMICOLON && close == Token.CLOSE_BRACE && !afterLineBreak;
            if (!isMistypedComma && endsAnyList()) break;
            if (isMistypedComma || start == from) next();
        }
        expect(close);
        return closeList(list);
    }

    /** Whether a broken list had better stop here, and leave the token to what encloses it. */
    private boolean endsAnyList() {
        return switch (token) {
            case CLOSE_BRACE, CLOSE_PAREN, CLOSE_BRACKET, SEMICOLON, OPEN_BRACE, ARROW, ASSIGN -> true;
            default -> atStatementKeyword();
        };
    }

    /** Whether a line starts with a keyword that is surely a statement's, and not a member's name. */
    final boolean atStatementKeyword() {
        return afterLineBreak
                && switch (token) {
                    case VAR,
                            LET,
                            CONST,
                            FUNCTION,
                            CLASS,
                            INTERFACE,
                            TYPE,
                            ENUM,
                            NAMESPACE,
                            EXPORT,
                            IMPORT,
                            RETURN,
                            THROW -> peek().isWord() && !peekedLineBreak;
                    default -> false;
                };
    }

    /** Parses the members of a class or an object type, with the braces. The element may be null, for a lone semicolon. */
    final List<Member> memberList(Supplier<@Nullable Member> element) {
        return expect(Token.OPEN_BRACE) ? membersAfterBrace(element) : List.of();
    }

    final List<Member> membersAfterBrace(Supplier<@Nullable Member> element) {
        int list = openList();
        while (token != Token.CLOSE_BRACE && token != Token.END_OF_FILE) {
            if (token != Token.CONST && token != Token.EXPORT && atStatementKeyword()) break;
            int from = start;
            Member member = element.get();
            if (start == from) next();
            else if (member != null) add(member);
        }
        expect(Token.CLOSE_BRACE);
        return closeList(list);
    }
}
