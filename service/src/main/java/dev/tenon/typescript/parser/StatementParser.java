package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.BreakStatement;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.ContinueStatement;
import dev.tenon.typescript.syntax.DoStatement;
import dev.tenon.typescript.syntax.EmptyStatement;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.ForStatement;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.LabeledStatement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.ThrowStatement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TryStatement;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.WhileStatement;
import dev.tenon.typescript.syntax.WithStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses statements, and hands declarations on. */
final class StatementParser {
    private final Parser p;

    StatementParser(Parser parser) {
        p = parser;
    }

    void topLevel(List<Statement> into) {
        while (!p.at(Token.END_OF_FILE)) {
            Statement statement = statementOrSkip();
            if (statement != null) into.add(statement);
        }
    }

    private @Nullable Statement statementOrSkip() {
        int from = p.start;
        Statement statement = statement();
        if (p.start > from) return statement;
        p.next();
        return null;
    }

    private List<Statement> statements(boolean inClause) {
        int list = p.openList();
        while (!p.at(Token.CLOSE_BRACE) && !p.at(Token.END_OF_FILE) && !(inClause && atClause())) {
            Statement statement = statementOrSkip();
            if (statement != null) p.add(statement);
        }
        return p.closeList(list);
    }

    List<Statement> braced() {
        if (!p.expect(Token.OPEN_BRACE)) return List.of();
        List<Statement> statements = statements(false);
        p.expect(Token.CLOSE_BRACE);
        return statements;
    }

    Block block() {
        int start = p.start;
        return p.finish(new Block(braced()), start);
    }

    private Statement statement() {
        p.enter();
        int start = p.start;
        Statement statement = switch (p.token) {
            case IDENTIFIER, THIS -> p.finish(expressionOrLabeled(), start);
            case OPEN_BRACE -> block();
            case SEMICOLON -> p.consume(new EmptyStatement());
            case IF, DO, WHILE, FOR, BREAK, CONTINUE, RETURN, THROW, WITH, SWITCH, TRY, DEBUGGER ->
                p.finish(afterKeyword(), start);
            default ->
                p.declarations.atDeclaration() ? p.declarations.declaration() : p.finish(expressionOrLabeled(), start);
        };
        p.leave();
        return statement;
    }

    private Statement afterKeyword() {
        Token keyword = p.token;
        p.next();
        return switch (keyword) {
            case IF -> new IfStatement(condition(), statement(), p.eat(Token.ELSE) ? p.chained(this::statement) : null);
            case DO -> doStatement();
            case WHILE -> new WhileStatement(condition(), statement());
            case FOR -> forStatement();
            case BREAK -> ended(new BreakStatement(p.atStatementEnd() ? null : p.name()));
            case CONTINUE -> ended(new ContinueStatement(p.atStatementEnd() ? null : p.name()));
            case RETURN -> ended(new ReturnStatement(p.atStatementEnd() ? null : p.expressions.expression()));
            case THROW -> {
                if (p.afterLineBreak)
                    p.grammarError(
                            p.previousEnd,
                            p.previousEnd,
                            StatementError.LINE_BREAK_AFTER_THROW,
                            "a line break cannot follow 'throw'");
                yield ended(new ThrowStatement(
                        p.afterLineBreak ? p.finish(new Identifier(""), p.start) : p.expressions.expression()));
            }
            case WITH -> new WithStatement(condition(), statement());
            case SWITCH -> new SwitchStatement(condition(), clauses());
            case TRY -> tryStatement();
            default -> ended(new EmptyStatement());
        };
    }

    private Statement ended(Statement statement) {
        p.semicolon();
        return statement;
    }

    private Expression condition() {
        p.expect(Token.OPEN_PAREN);
        return p.expressions.enclosed(Token.CLOSE_PAREN);
    }

    private Statement expressionOrLabeled() {
        Expression expression = p.expressions.expression();
        if (expression instanceof Identifier label && p.eat(Token.COLON))
            return new LabeledStatement(label, statement());
        return ended(new ExpressionStatement(expression));
    }

    private Statement doStatement() {
        Statement body = statement();
        p.expect(Token.WHILE);
        Expression condition = condition();
        p.eat(Token.SEMICOLON);
        return new DoStatement(body, condition);
    }

    private Statement forStatement() {
        boolean isAwait = p.eat(Token.AWAIT);
        p.expect(Token.OPEN_PAREN);
        Node initializer = p.at(Token.SEMICOLON) ? null : loopInitializer();
        if (initializer != null && (isAwait ? p.expect(Token.OF) : p.eat(Token.OF))) {
            Expression iterated = p.expressions.assignment();
            p.expect(Token.CLOSE_PAREN);
            return new ForOfStatement(isAwait, initializer, iterated, statement());
        }
        if (initializer != null && p.eat(Token.IN))
            return new ForInStatement(initializer, p.expressions.enclosed(Token.CLOSE_PAREN), statement());
        p.expect(Token.SEMICOLON);
        Expression condition = p.at(Token.SEMICOLON) || p.at(Token.CLOSE_PAREN) ? null : p.expressions.expression();
        p.expect(Token.SEMICOLON);
        Expression update = p.eat(Token.CLOSE_PAREN) ? null : p.expressions.enclosed(Token.CLOSE_PAREN);
        return new ForStatement(initializer, condition, update, statement());
    }

    private Node loopInitializer() {
        int start = p.start;
        int outer = p.change(Cursor.NO_IN, 0);
        boolean declares = switch (p.token) {
            case VAR, LET, CONST -> true;
            case USING -> p.declarations.atDeclaration() && !p.lookAhead(this::isUsingAsName);
            case AWAIT -> p.declarations.atDeclaration();
            default -> false;
        };
        Node initializer = declares ? p.finish(p.declarations.variables(), start) : p.expressions.expression();
        p.context = outer;
        return initializer;
    }

    private boolean isUsingAsName() {
        p.next();
        return p.eat(Token.OF) && !p.at(Token.ASSIGN) && !p.at(Token.COLON) && !p.at(Token.SEMICOLON);
    }

    private boolean atClause() {
        return p.at(Token.CASE) || p.at(Token.DEFAULT);
    }

    private List<CaseClause> clauses() {
        if (!p.expect(Token.OPEN_BRACE)) return List.of();
        if (!atClause() && !p.at(Token.CLOSE_BRACE)) {
            p.expected("'case' or 'default'", SyntaxError.CLAUSE_EXPECTED);
            statements(true);
        }
        int list = p.openList();
        while (atClause()) {
            int start = p.start;
            boolean isCase = p.at(Token.CASE);
            p.next();
            Expression test = isCase ? p.expressions.expression() : null;
            p.expect(Token.COLON);
            p.add(p.finish(new CaseClause(test, statements(true)), start));
        }
        p.expect(Token.CLOSE_BRACE);
        return p.closeList(list);
    }

    private Statement tryStatement() {
        Block block = block();
        int start = p.start;
        CatchClause handler = null;
        if (p.eat(Token.CATCH)) {
            VariableDeclaration variable = null;
            if (p.eat(Token.OPEN_PAREN)) {
                variable = p.declarations.variable();
                p.expect(Token.CLOSE_PAREN);
            }
            handler = p.finish(new CatchClause(variable, block()), start);
        } else if (!p.at(Token.FINALLY)) {
            p.expected("'catch' or 'finally'", SyntaxError.HANDLER_EXPECTED);
        }
        return new TryStatement(block, handler, p.eat(Token.FINALLY) ? block() : null);
    }
}
