package dev.tenon.luanext.syntax;

import dev.tenon.diagnostic.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses blocks and the statements that are not declarations of types or modules, and recovers from errors. */
final class StatementParser {
    private final Parser parser;
    private final Cursor in;

    StatementParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    void file(List<Stmt> statements) {
        while (true) {
            statements(statements, false, true, 0);
            if (in.at(Token.EOF)) return;
            // After an earlier error, a stray closer is most likely what is left of that statement.
            if (!in.hasErrors()) in.report(in.fail("this '" + in.token.text() + "' has nothing to close"));
            in.next();
        }
    }

    Block block() {
        return block(false, 0);
    }

    /** A block that {@code end} closes. */
    private Block blockOf(int opener) {
        if (in.layout == Layout.IGNORED || (in.layout == Layout.ENDS_ONE_LINE_BLOCKS && in.startsLine)) return block();
        int line = in.file.lineStart(in.file.position(opener).line());
        int margin = 1;
        while (in.charAt(line + margin - 1) == ' ' || in.charAt(line + margin - 1) == '\t') margin++;
        in.budget.spend(margin / 16);
        Block block = block(false, margin);
        in.isEndImplied = isOutside(margin);
        return block;
    }

    /** Whether a line starts left of a column, or at it with something that closes no block. */
    private boolean isOutside(int margin) {
        if (margin == 0 || in.at(Token.EOF)) return margin > 0;
        int column = in.startsLine ? in.file.position(in.start).column() : Integer.MAX_VALUE;
        return column < margin || (column == margin && !atBlockEnd());
    }

    /** @param margin the column of the line that opens it, if the block ends where a line comes back to that; otherwise 0 */
    private Block block(boolean inTry, int margin) {
        int start = in.previousEnd;
        int outer = in.context;
        in.context = 0;
        List<Stmt> statements = new ArrayList<>(4);
        statements(statements, inTry, false, margin);
        in.context = outer;
        return new Block(start, in.start, statements);
    }

    private void statements(List<Stmt> statements, boolean inTry, boolean top, int margin) {
        while (!atBlockEnd() && !isOutside(margin) && !(inTry && (atClause("catch") || atClause("finally")))) {
            if (in.accept(Token.SEMICOLON)) continue;
            int start = in.start;
            boolean recovers = top || in.startsLine;
            int depth = in.nesting;
            boolean ambient = parser.ambient;
            boolean inClass = parser.inClass;
            try {
                in.descend();
                statements.add(statement());
                in.ascend();
            } catch (Cursor.Failure failure) {
                parser.ambient = ambient;
                parser.inClass = inClass;
                if (in.isAttempting() || !recovers) throw failure;
                in.nesting = depth;
                in.context = 0;
                Expr path = in.lastPath;
                if (path != null && path.start() >= start)
                    statements.add(new Stmt.Evaluate(path.start(), path.end(), path));
                skipStatement(start, in.report(failure));
                statements.add(broken(start, Math.max(start, in.previousEnd)));
            }
        }
    }

    private Stmt broken(int start, int end) {
        Stmt.Broken statement =
                Damage.statement(new Lexer(in.text.substring(start, end), false, in.target, in.budget), start, end);
        in.brokenStatements.add(statement);
        return statement;
    }

    /** Skips to the next line that is indented no further than the broken statement, and is not one of that statement's own closers. */
    private void skipStatement(int start, int fault) {
        int indent = in.file.position(start).column();
        while (!in.at(Token.EOF)) {
            if (in.startsLine && in.start > start && in.start >= fault) {
                int column = in.file.position(in.start).column();
                if (column < indent
                        || (column == indent && startsStatement() && (in.start > fault || !in.at(Token.NAME)))) return;
            }
            in.next();
        }
    }

    private boolean startsStatement() {
        return switch (in.token) {
            case LOCAL, FUNCTION, IF, FOR, WHILE, REPEAT, RETURN, BREAK, AT -> true;
            case NAME -> !atClause("catch") && !atClause("finally");
            default -> false;
        };
    }

    private boolean atBlockEnd() {
        return switch (in.token) {
            case EOF, END, ELSE, ELSEIF, UNTIL, CLOSE_BRACE -> true;
            default -> false;
        };
    }

    Block braces() {
        int start = in.start;
        in.expect(Token.OPEN_BRACE);
        Block block = block();
        in.close(Token.CLOSE_BRACE, start);
        return block;
    }

    /** A block in braces, or one that {@code end} closes. */
    Block body(int opener) {
        return atBraces() ? braces() : blockToEnd(opener);
    }

    Block blockToEnd(int opener) {
        Block block = blockOf(opener);
        in.close(Token.END, opener);
        return block;
    }

    private boolean atBraces() {
        return !in.plain && in.at(Token.OPEN_BRACE);
    }

    private Stmt statement() {
        int start = in.start;
        return switch (in.token) {
            case LOCAL -> {
                in.next();
                yield local(start, Stmt.Scope.LOCAL);
            }
            case FUNCTION -> parser.functions.declaration(start, Stmt.Scope.UNMARKED);
            case IF -> conditional();
            case FOR -> forLoop();
            case RETURN -> returnStatement();
            case WHILE -> {
                in.next();
                Expr condition = head();
                Block body = loopBody(start);
                yield new Stmt.While(start, in.previousEnd, condition, body);
            }
            case REPEAT -> {
                in.next();
                Block body = block();
                in.close(Token.UNTIL, start);
                Expr condition = parser.expressions.expression();
                yield new Stmt.Repeat(start, in.previousEnd, body, condition);
            }
            case DO -> {
                Block body = loopBody(start);
                yield new Stmt.Do(start, in.previousEnd, body);
            }
            case BREAK -> {
                in.next();
                yield new Stmt.Break(start, in.previousEnd, false);
            }
            case DOUBLE_COLON -> {
                in.requireVersion(in.target.hasGoto(), "a label", "Lua 5.2 or LuaJIT");
                in.next();
                Expr.Name name = in.name();
                in.expect(Token.DOUBLE_COLON);
                yield new Stmt.Label(start, in.previousEnd, name);
            }
            default -> {
                if (in.at("goto") && in.peek() == Token.NAME && (in.plain || !in.peekStartsLine)) yield jump();
                Stmt extended = in.plain ? null : extended();
                yield extended != null ? extended : simple();
            }
        };
    }

    private Stmt jump() {
        int start = in.start;
        in.requireVersion(in.target.hasGoto(), "'goto'", "Lua 5.2 or LuaJIT");
        in.next();
        Expr.Name label = in.name();
        return new Stmt.Goto(start, label.end(), label);
    }

    /** The statements that only LuaNext has, or null if none starts here. */
    private @Nullable Stmt extended() {
        int start = in.start;
        if (in.at(Token.OPEN_BRACE) || in.at(Token.OPEN_BRACKET)) {
            Pattern pattern = in.attempt(Cursor.Reading.PATTERN, () -> {
                Pattern target = parser.patterns.target();
                return in.accept(Token.ASSIGN) ? target : null;
            });
            if (pattern != null) {
                Expr value = parser.expressions.expression();
                return new Stmt.Destructure(start, in.previousEnd, pattern, value);
            }
            if (!in.at(Token.OPEN_BRACE)) return null;
            Block body = braces();
            return new Stmt.Do(start, in.previousEnd, body);
        }
        Stmt declaration = parser.declarations.declaration();
        if (declaration != null || !in.at(Token.NAME)) return declaration;
        if (in.peek() == Token.COLON) return global();
        if (atMisspeltImport()) throw in.fail("expected 'import', but found '" + in.value + "'");
        if (atClause("throw")) {
            in.next();
            Expr value = parser.expressions.expression();
            return new Stmt.Throw(start, in.previousEnd, value);
        }
        if (acceptBare("continue")) return new Stmt.Break(start, in.previousEnd, true);
        if (acceptBare("rethrow")) return new Stmt.Throw(start, in.previousEnd, null);
        return acceptBare("try") ? tryStatement(start) : null;
    }

    /** {@code imprt { a } from "m"} would otherwise read as two calls. */
    private boolean atMisspeltImport() {
        if (in.peek() != Token.OPEN_BRACE || Spelling.nearest(in.value, List.of("import")) == null) return false;
        return in.lookingAt(() -> {
            do in.next();
            while (in.at(Token.OPEN_BRACE) || in.at(Token.NAME) || in.at(Token.COMMA));
            return in.accept(Token.CLOSE_BRACE) && in.accept("from") && in.at(Token.STRING);
        });
    }

    private boolean atClause(String word) {
        return in.atInfix(word);
    }

    /** Takes a word that stands alone, unless it is called or indexed. */
    private boolean acceptBare(String word) {
        if (!atClause(word)) return false;
        boolean suffixed = (in.peek() == Token.OPEN_PAREN || in.peek() == Token.OPEN_BRACKET) && !in.peekStartsLine;
        return !suffixed && in.accept(word);
    }

    private @Nullable Stmt global() {
        int start = in.start;
        Stmt.Binding binding = in.attempt(Cursor.Reading.GLOBAL, () -> {
            Pattern name = parser.patterns.target();
            in.next();
            boolean spaced = !in.isTight();
            TypeNode type = parser.types.type();
            if (in.accept(Token.ASSIGN)) return new Stmt.Binding(name, false, type);
            if (spaced) in.note(in.expected("'='"));
            return null;
        });
        if (binding == null) return null;
        Expr value = parser.expressions.expression();
        return new Stmt.Variables(start, in.previousEnd, Stmt.Scope.GLOBAL, List.of(binding), List.of(value), false);
    }

    /** What follows {@code local}, {@code let}, {@code const} or {@code global}. */
    Stmt local(int start, Stmt.Scope scope) {
        if (in.at(Token.FUNCTION) && scope != Stmt.Scope.CONST) return parser.functions.declaration(start, scope);
        List<Stmt.Binding> bindings = in.commaSeparated(() -> binding(true));
        List<Expr> values = in.accept(Token.ASSIGN) ? parser.expressions.expressions() : List.of();
        if (values.isEmpty() && scope == Stmt.Scope.CONST && !parser.ambient)
            throw in.expected("'=' and the constant's value");
        return new Stmt.Variables(start, in.previousEnd, scope, bindings, values, parser.ambient && values.isEmpty());
    }

    private Stmt.Binding binding(boolean mayHaveAttribute) {
        Pattern target = parser.patterns.target();
        boolean constant = mayHaveAttribute && in.at(Token.LESS);
        if (constant) {
            in.requireVersion(in.target.hasAttributes(), "an attribute", "Lua 5.4");
            in.next();
            if (!in.accept("const") && !in.accept("close")) throw in.expected("'const' or 'close'");
            in.closeAngle();
        }
        return new Stmt.Binding(target, constant, parser.types.annotation());
    }

    /** An assignment, or an expression that stands alone. */
    private Stmt simple() {
        int start = in.start;
        Expr first = in.plain || in.at("try") ? parser.operands.prefixed() : parser.expressions.beforeAssignment();
        if (!in.at(Token.ASSIGN) && !in.at(Token.COMMA)) {
            if (in.plain && !(first instanceof Expr.Call)) throw in.expected("'=' or a call");
            Expr whole = parser.expressions.assignment(first);
            return new Stmt.Evaluate(start, in.previousEnd, whole);
        }
        List<Expr> targets = new ArrayList<>(2);
        targets.add(parser.expressions.assignable(first));
        while (in.accept(Token.COMMA)) targets.add(parser.expressions.assignable(parser.operands.prefixed()));
        in.expect(Token.ASSIGN);
        List<Expr> values = parser.expressions.expressions();
        return new Stmt.Assign(start, in.previousEnd, targets, values);
    }

    private Stmt returnStatement() {
        int start = in.start;
        in.next();
        boolean bare = in.plain
                ? atBlockEnd()
                        || (in.layout != Layout.IGNORED
                                && in.startsLine
                                && startsStatement()
                                && !in.at(Token.NAME)
                                && !in.at(Token.FUNCTION))
                        || in.at(Token.SEMICOLON)
                : !atReturnValue();
        List<Expr> values = bare ? List.of() : parser.expressions.expressions();
        Stmt statement = new Stmt.Return(start, in.previousEnd, values);
        if (in.plain) {
            in.accept(Token.SEMICOLON);
            if (!atBlockEnd() && (in.layout == Layout.IGNORED || !in.startsLine)) {
                in.mayLackEnd |= in.startsLine;
                throw in.expected("the end of the block after 'return'");
            }
        }
        return statement;
    }

    /** Statements may follow a bare {@code return}. */
    private boolean atReturnValue() {
        if (in.at(Token.FUNCTION)) return in.peek() != Token.NAME;
        if (atClause("catch") || atClause("finally")) return false;
        if (in.startsLine && (parser.declarations.atDeclaration() || atClause("throw"))) return false;
        return ExpressionParser.startsExpression(in.token) || in.at(Token.ERROR);
    }

    private Expr head() {
        int outer = in.context;
        in.context = Cursor.IN_HEAD;
        Expr head = parser.expressions.expression();
        in.context = outer;
        return head;
    }

    private Stmt conditional() {
        int start = in.start;
        in.next();
        Expr condition = head();
        boolean braced = atBraces();
        List<Stmt.Branch> branches = new ArrayList<>(2);
        while (true) {
            if (!braced) in.expect(Token.THEN);
            branches.add(new Stmt.Branch(condition, braced ? braces() : blockOf(start)));
            if (in.isEndImplied) break;
            if (braced && in.at(Token.ELSE) && in.peek() == Token.IF && continuesBraces()) in.next();
            else if (!in.at(Token.ELSEIF) || (braced && !continuesBraces())) break;
            in.next();
            condition = head();
        }
        Block otherwise = null;
        if (in.at(Token.ELSE) && !in.isEndImplied && (!braced || in.peek() == Token.OPEN_BRACE)) {
            in.next();
            if (!braced && in.at(Token.IF) && !in.startsLine) in.elseIf = in.start;
            otherwise = braced ? braces() : blockOf(start);
        }
        if (!braced) in.close(Token.END, start);
        return new Stmt.If(start, in.previousEnd, branches, otherwise);
    }

    /** Whether the {@code elseif} or {@code else if} here has braces. One that starts a line and has {@code then} belongs to an outer {@code if}. */
    private boolean continuesBraces() {
        return !in.startsLine
                || !in.lookingAt(() -> {
                    in.accept(Token.ELSE);
                    in.next();
                    head();
                    return in.at(Token.THEN);
                });
    }

    private Stmt forLoop() {
        int start = in.start;
        in.next();
        List<Stmt.Binding> variables = in.commaSeparated(() -> binding(false));
        if (variables.size() == 1 && variables.get(0).target() instanceof Pattern.Bind && in.accept(Token.ASSIGN)) {
            List<Expr> range = new ArrayList<>(List.of(head()));
            in.expect(Token.COMMA);
            range.add(head());
            if (in.accept(Token.COMMA)) range.add(head());
            Block body = loopBody(start);
            return new Stmt.NumericFor(start, in.previousEnd, variables.get(0), range, body);
        }
        in.expect(Token.IN);
        List<Expr> values = in.commaSeparated(this::head);
        Block body = loopBody(start);
        return new Stmt.GenericFor(start, in.previousEnd, variables, values, body);
    }

    private Block loopBody(int opener) {
        if (atBraces()) return braces();
        in.expect(Token.DO);
        return blockToEnd(opener);
    }

    private Stmt tryStatement(int start) {
        boolean braced = atBraces();
        Block body = braced ? braces() : block(true, 0);
        boolean ownBodies = braced || in.accept(Token.END);
        List<Stmt.Catch> catches = new ArrayList<>();
        while (atClause("catch")) {
            int opener = in.start;
            in.next();
            boolean parenthesized = !in.startsLine && in.accept(Token.OPEN_PAREN);
            Expr.Name name = parenthesized || atCatchVariable() ? in.name() : null;
            TypeNode type = name == null ? null : parser.types.annotation();
            if (parenthesized) in.expect(Token.CLOSE_PAREN);
            catches.add(new Stmt.Catch(name, type, ownBodies ? body(opener) : block(true, 0)));
        }
        Block cleanup = null;
        if (atClause("finally")) {
            int opener = in.start;
            in.next();
            cleanup = ownBodies ? body(opener) : block();
        }
        if (!ownBodies) in.close(Token.END, start);
        return new Stmt.Try(start, in.previousEnd, body, catches, cleanup);
    }

    /** On the line of {@code catch}, a name is its variable, unless it plainly starts a statement. */
    private boolean atCatchVariable() {
        if (!in.at(Token.NAME) || in.startsLine || in.at("rethrow") || in.at("throw")) return false;
        Token after = in.peek();
        return in.peekStartsLine
                || (after != Token.OPEN_PAREN
                        && after != Token.ASSIGN
                        && after != Token.COMPOUND_ASSIGN
                        && after != Token.DOT);
    }
}
