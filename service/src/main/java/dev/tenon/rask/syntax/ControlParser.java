package dev.tenon.rask.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses the expressions that start with a keyword, a brace or a closure's bar. */
final class ControlParser {
    private final Parser parser;
    private final Cursor in;

    ControlParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    Expr form() {
        int start = in.start();
        return switch (in.kind()) {
            case LBRACE -> parser.statements.block();
            case PIPE, OR_OR -> closure(start);
            case IF -> conditional();
            case MATCH -> match();
            case LOOP -> parser.statements.loopExpression();
            case WITH -> with();
            case USING -> using();
            case SELECT, SELECT_PRIORITY -> select();
            case ASSERT, CHECK -> assertion();
            case UNSAFE -> {
                in.advance();
                yield new Expr.Unsafe(blockOrExpression(), start, in.end());
            }
            case COMPTIME -> {
                in.advance();
                if (!in.at(Token.IF)) yield blockOrExpression();
                conditional();
                yield new Expr.Unchecked("'comptime if'", start, in.end());
            }
            default -> throw in.expected("an expression");
        };
    }

    Expr blockOrExpression() {
        return parser.statements.atBlock() ? parser.statements.block() : parser.expressions.trailing();
    }

    Expr closure(int start) {
        boolean none = in.at(Token.OR_OR);
        in.advance();
        List<Decl.Param> params = none ? List.of() : in.list(Token.PIPE, this::closureParameter);
        TypeExpr result = in.take(Token.ARROW) ? parser.types.type() : null;
        in.skipNewlineBeforeValue();
        StatementParser.Frame outer = parser.statements.openFrame();
        try {
            Expr body = parser.statements.assignment(parser.expressions.trailing());
            return new Expr.Closure(params, result, body, parser.statements.summary(), start, in.end());
        } finally {
            parser.statements.closeFrame(outer);
        }
    }

    private Decl.Param closureParameter() {
        boolean mutate = in.take(Token.MUTATE);
        Ident name = in.name();
        if (mutate && !in.at(Token.COLON))
            throw in.error("a closure's 'mutate' parameter needs a type: '|mutate " + name.text() + ": T|'");
        TypeExpr type = in.take(Token.COLON) ? parser.types.typeBetweenBars() : null;
        return new Decl.Param(mutate ? Mode.MUTATE : Mode.PLAIN, name, type, null);
    }

    private Expr conditional() {
        int start = in.start();
        List<Expr.Branch> branches = new ArrayList<>(2);
        boolean more = true;
        while (more && in.take(Token.IF)) {
            Expr condition = parser.expressions.head();
            Expr body = parser.statements.body();
            more = in.take(Token.ELSE);
            branches.add(new Expr.Branch(condition, body, more && in.take(Token.AS) ? in.name() : null));
        }
        return new Expr.If(branches, more ? parser.statements.body() : null, start, in.end());
    }

    private Expr match() {
        int start = in.start();
        in.advance();
        Expr subject = parser.expressions.head();
        in.openBrace();
        List<Expr.Arm> arms = new ArrayList<>();
        while (in.nextItem()) {
            Pat pattern = parser.patterns.pattern(true);
            Expr guard = in.take(Token.IF) ? parser.expressions.expression() : null;
            in.expect(Token.FAT_ARROW);
            in.skipNewline();
            arms.add(new Expr.Arm(
                    pattern, guard, in.at(Token.LBRACE) ? parser.statements.block() : parser.statements.inline()));
        }
        return new Expr.Match(subject, arms, start, in.end());
    }

    private Expr with() {
        int start = in.start();
        in.advance();
        List<Expr.Init> bindings = in.separated(Token.COMMA, () -> {
            Expr source = parser.expressions.source();
            in.expect(Token.AS);
            return new Expr.Init(in.name(), source);
        });
        return new Expr.With(bindings, parser.statements.body(), start, in.end());
    }

    private Expr using() {
        int start = in.start();
        in.advance();
        List<Expr.Context> contexts = in.separated(
                Token.COMMA,
                () -> new Expr.Context(
                        parser.types.named(), in.at(Token.LPAREN) ? parser.expressions.arguments() : List.of()));
        return new Expr.Using(contexts, parser.statements.block(), start, in.end());
    }

    private Expr select() {
        int start = in.start();
        in.advance();
        in.openBrace();
        List<Expr.SelectArm> arms = new ArrayList<>();
        while (in.nextItem()) {
            Expr channel = in.takeName("_") ? null : parser.expressions.source();
            Ident binding = channel != null && in.take(Token.ARROW) ? in.name() : null;
            Expr sent = null;
            if (channel != null && binding == null) {
                if (!in.take(Token.LT) || !in.take(Token.MINUS)) throw in.expected("'->' or '<-'");
                sent = parser.expressions.head();
            }
            in.expect(Token.COLON);
            in.skipNewlineBeforeValue();
            arms.add(new Expr.SelectArm(channel, binding, sent, parser.statements.inline()));
        }
        return new Expr.Select(arms, start, in.end());
    }

    private Expr assertion() {
        int start = in.start();
        in.advance();
        Expr condition = parser.expressions.trailing();
        boolean message = in.peek(1).startsExpression() && in.take(Token.COMMA);
        return new Expr.Assert(condition, message ? parser.expressions.trailing() : null, start, in.end());
    }
}
