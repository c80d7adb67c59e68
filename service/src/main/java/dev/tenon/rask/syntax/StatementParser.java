package dev.tenon.rask.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses blocks and statements. */
final class StatementParser {
    private final Parser parser;
    private final Cursor in;
    private Frame frame = new Frame();

    /** What is known of the function or closure being parsed. */
    static final class Frame {
        private final List<String> labels = new ArrayList<>(0);
        private boolean returnsValue;
        private boolean returnsNothing;
        private boolean assignsSelf;
    }

    StatementParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** Starts a function or closure. Gives the frame to hand to {@link #closeFrame}. */
    Frame openFrame() {
        Frame outer = frame;
        frame = new Frame();
        return outer;
    }

    Decl.Summary summary() {
        return new Decl.Summary(frame.returnsValue, frame.returnsNothing, frame.assignsSelf);
    }

    void closeFrame(Frame outer) {
        outer.assignsSelf |= frame.assignsSelf;
        frame = outer;
    }

    boolean atBlock() {
        return in.at(Token.LBRACE) || (in.at(Token.NEWLINE) && in.peek(1) == Token.LBRACE);
    }

    Expr.Block block() {
        in.openBrace();
        int start = in.end() - 1;
        List<Stmt> statements = new ArrayList<>();
        for (in.skipSeparators(); !in.take(Token.RBRACE); in.skipSeparators()) {
            if (in.at(Token.EOF) || in.atUnindentedDeclaration()) {
                parser.findings.report(in.expected("'}'"));
                break;
            }
            Cursor.Mark mark = in.mark();
            parser.findings.older |= in.at(Token.CONST);
            try {
                statements.add(statement());
            } catch (SyntaxError error) {
                parser.recover(error, mark);
            }
        }
        return new Expr.Block(statements, start, in.end());
    }

    /** A block, or a colon and what fits on a line. */
    Expr body() {
        if (!in.take(Token.COLON)) return block();
        in.skipNewline();
        return inline();
    }

    Stmt statement() {
        in.enter();
        Stmt statement = switch (in.kind()) {
            case LET, MUT, CONST -> binding();
            case WHILE, FOR, LOOP -> loop();
            case IF, MATCH, WITH, USING -> endingInBlock(parser.control.form());
            case ENSURE -> ensure();
            case COMPTIME -> comptime();
            case DISCARD -> discard();
            default -> atLabel() ? loop() : plain();
        };
        in.leave();
        return statement;
    }

    private Stmt endingInBlock(Stmt statement) {
        if (in.previous() != Token.RBRACE) in.expectEnd();
        return statement;
    }

    private Stmt plain() {
        if (in.atName("fn") && in.peek(1) == Token.NAME)
            throw in.misspelt("Rask writes 'func' for 'fn'", in.span(), "func");
        if (in.atName("pub") && in.peek(1).isWord())
            throw in.misspelt("Rask writes 'public' for 'pub'", in.span(), "public");
        Expr value = inline();
        end(value);
        return value;
    }

    private void end(Expr value) {
        if (value instanceof Expr.Try && in.at(Token.ELSE))
            throw in.error("'try' takes no 'else': write 'value catch e => ...'");
        in.expectEnd();
    }

    private Stmt binding() {
        int start = in.start();
        Token keyword = in.kind();
        parser.findings.mut |= keyword == Token.MUT;
        in.advance();
        if (in.at(Token.MUT))
            throw in.misspelt(
                    "Rask writes 'mut' alone for a mutable local",
                    parser.file.span(start, in.span().end()),
                    "mut");
        Pat binder = parser.patterns.binder();
        TypeExpr type = in.take(Token.COLON) ? parser.types.type() : null;
        Expr value = initialiser();
        Stmt.Guard guard = value instanceof Expr.Is && in.at(Token.ELSE) ? new Stmt.Guard(in.word(), body()) : null;
        end(value);
        return new Stmt.Let(keyword, binder, type, value, guard, start, in.end());
    }

    Expr initialiser() {
        if (!in.take(Token.ASSIGN)) throw in.expected("'=' and the binding's value");
        in.skipNewlineBeforeValue();
        return parser.expressions.expression();
    }

    private boolean atLabel() {
        return in.at(Token.NAME)
                && in.peek(1) == Token.COLON
                && (in.peek(2) == Token.LOOP || in.peek(2) == Token.WHILE || in.peek(2) == Token.FOR);
    }

    /** A {@code loop}, with or without a label. */
    Expr loopExpression() {
        return (Expr) loop();
    }

    private Stmt loop() {
        int start = in.start();
        String label = in.at(Token.NAME) ? in.name().text() : null;
        if (label != null) in.advance();
        if (in.take(Token.LOOP)) return new Expr.Loop(label, loopBody(label), start, in.end());
        if (in.take(Token.WHILE))
            return new Stmt.While(label, parser.expressions.head(), loopBody(label), start, in.end());
        in.expect(Token.FOR);
        boolean mutate = in.take(Token.MUTATE);
        Pat binder = parser.patterns.names();
        if (in.at(Token.COMMA)) throw in.error("several loop variables need brackets: 'for (a, b) in ...'");
        in.expect(Token.IN);
        return new Stmt.For(label, mutate, binder, parser.expressions.head(), loopBody(label), start, in.end());
    }

    private Expr.Block loopBody(@Nullable String label) {
        List<String> labels = frame.labels;
        if (label != null) labels.add(label);
        try {
            if (!in.take(Token.COLON)) return block();
            in.skipNewline();
            Stmt only = statement();
            return new Expr.Block(List.of(only), only.start(), only.end());
        } finally {
            if (label != null) labels.remove(labels.size() - 1);
        }
    }

    private Stmt ensure() {
        int start = in.start();
        in.advance();
        Expr body = blockOrExpression();
        Ident error = null;
        Expr handler = null;
        if (in.take(Token.ELSE)) {
            in.expect(Token.PIPE);
            error = in.name();
            in.expect(Token.PIPE);
            handler = blockOrExpression();
        }
        in.expectEnd();
        return new Stmt.Ensure(body, error, handler, start, in.end());
    }

    private Expr blockOrExpression() {
        return atBlock() ? block() : parser.expressions.expression();
    }

    private Stmt comptime() {
        int start = in.start();
        in.advance();
        Token first = in.kind();
        Stmt inner = atBlock() ? block() : statement();
        return first == Token.IF || first == Token.FOR
                ? new Expr.Unchecked("'comptime " + first.text() + "'", start, in.end())
                : inner;
    }

    private Stmt discard() {
        int start = in.start();
        in.advance();
        Ident name = in.name();
        in.expectEnd();
        return new Stmt.Discard(new Expr.Name(name.text(), List.of(), name.start(), name.end()), start, in.end());
    }

    /** An exit, an assignment or an expression. */
    Expr inline() {
        return atExit() ? exit() : assignment(parser.expressions.expression());
    }

    /** The assignment to a target, or the target itself if no assignment follows. */
    Expr assignment(Expr target) {
        Token operator = in.kind();
        if (operator == Token.OP_ASSIGN) operator = in.value(Token.class);
        else if (operator == Token.GT && in.touches(1, Token.GT) && in.touches(2, Token.ASSIGN)) {
            operator = Token.SHR;
            in.advance();
            in.advance();
        } else if (operator != Token.ASSIGN) return target;
        in.advance();
        in.skipNewlineBeforeValue();
        frame.assignsSelf |=
                target.root() instanceof Expr.Name name && name.text().equals("self");
        return new Expr.Assign(operator, target, parser.expressions.expression(), target.start(), in.end());
    }

    boolean atExit() {
        return in.at(Token.RETURN) || in.at(Token.BREAK) || in.at(Token.CONTINUE);
    }

    Expr exit() {
        in.enter();
        int start = in.start();
        Token keyword = in.kind();
        in.advance();
        boolean labelled = in.at(Token.NAME)
                && (keyword == Token.CONTINUE
                        || (keyword == Token.BREAK && frame.labels.contains(in.value(String.class))));
        String label = labelled ? in.name().text() : null;
        Expr value = keyword != Token.CONTINUE && parser.expressions.atValue() ? parser.expressions.trailing() : null;
        in.leave();
        if (keyword != Token.RETURN) return new Expr.Jump(keyword, label, value, start, in.end());
        frame.returnsValue |= value != null;
        frame.returnsNothing |= value == null;
        return new Expr.Return(value, start, in.end());
    }
}
