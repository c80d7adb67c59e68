package dev.tenon.rask.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses types, type parameters and bounds. */
final class TypeParser {
    private final Cursor in;
    private final Parser.Findings findings;

    TypeParser(Cursor in, Parser.Findings findings) {
        this.in = in;
        this.findings = findings;
    }

    TypeExpr type() {
        return type(true);
    }

    /** Between a closure's bars, {@code |} ends the list, so a union of errors needs brackets there. */
    TypeExpr typeBetweenBars() {
        return type(false);
    }

    private TypeExpr type(boolean bareUnion) {
        int start = in.start();
        TypeExpr success = simple(bareUnion);
        if (!in.take(Token.OR)) return success;
        List<TypeExpr> errors = bracketedErrors();
        if (errors == null) errors = bareUnion ? errors() : List.of(simple(false));
        return new TypeExpr.Result(success, errors, start, in.end());
    }

    private List<TypeExpr> errors() {
        return in.separated(Token.PIPE, () -> simple(true));
    }

    /** Null, with nothing taken, unless a union in brackets follows. */
    private @Nullable List<TypeExpr> bracketedErrors() {
        if (!in.at(Token.LPAREN) || in.peek(1) == Token.RPAREN) return null;
        Cursor.Mark mark = in.mark();
        in.advance();
        in.skipNewline();
        List<TypeExpr> errors = errors();
        if (in.take(Token.RPAREN)) return errors;
        if (errors.size() > 1) throw in.expected("')'");
        in.reset(mark);
        return null;
    }

    private TypeExpr simple(boolean bareUnion) {
        in.enter();
        int start = in.start();
        TypeExpr type = switch (in.kind()) {
            case NAME -> {
                if (!in.atName("any") || in.peek(1) != Token.NAME) yield named();
                in.advance();
                yield new TypeExpr.Any(named(), start, in.end());
            }
            case LPAREN -> bracketed(bareUnion);
            case LBRACKET -> sequence(bareUnion);
            case VOID -> {
                in.advance();
                yield new TypeExpr.Tuple(List.of(), start, in.end());
            }
            case NONE, BANG, INT -> {
                Token token = in.kind();
                in.advance();
                yield new TypeExpr.Atom(token, start, in.end());
            }
            case STAR -> {
                in.advance();
                yield new TypeExpr.Pointer(type(bareUnion), start, in.end());
            }
            case FUNC, PIPE, OR_OR -> function(functionParameters(), start, bareUnion);
            case AMP -> throw in.misspelt("Rask has no references: write the type alone", in.span(), "");
            default -> throw in.expected("a type");
        };
        while (in.at(Token.QUESTION) || in.at(Token.COALESCE)) {
            boolean twice = in.at(Token.COALESCE);
            in.advance();
            if (twice) type = new TypeExpr.Maybe(type, start, in.end() - 1);
            type = new TypeExpr.Maybe(type, start, in.end());
        }
        in.leave();
        return type;
    }

    private TypeExpr bracketed(boolean bareUnion) {
        int start = in.start();
        in.advance();
        List<TypeExpr> parts = in.list(Token.RPAREN, this::type);
        if (in.at(Token.ARROW)) return function(parts, start, bareUnion);
        if (parts.size() == 1) {
            if (in.closedAfterComma()) throw in.error(in.end() - 1, in.end(), "a tuple has two or more parts");
            return parts.get(0);
        }
        findings.older |= parts.isEmpty();
        return new TypeExpr.Tuple(parts, start, in.end());
    }

    private TypeExpr sequence(boolean bareUnion) {
        int start = in.start();
        in.advance();
        if (in.take(Token.RBRACKET)) return new TypeExpr.Slice(type(bareUnion), start, in.end());
        if (in.at(Token.INT) && in.peek(1) == Token.RBRACKET) {
            long length = length();
            return new TypeExpr.Array(simple(bareUnion), length, start, in.end());
        }
        TypeExpr element = type();
        in.expect(Token.SEMICOLON);
        return new TypeExpr.Array(element, length(), start, in.end());
    }

    private long length() {
        if (!in.at(Token.INT) && !in.at(Token.NAME)) throw in.expected("the array's length");
        long length = in.at(Token.INT) ? in.value(Expr.Int.class).asLength() : -1;
        in.advance();
        in.expect(Token.RBRACKET);
        return length;
    }

    private List<TypeExpr> functionParameters() {
        if (in.take(Token.OR_OR)) return List.of();
        if (in.take(Token.PIPE)) return in.list(Token.PIPE, () -> functionParameter(false));
        in.advance();
        in.expect(Token.LPAREN);
        return in.list(Token.RPAREN, () -> functionParameter(true));
    }

    private TypeExpr functionParameter(boolean bareUnion) {
        in.take(Token.MUTATE);
        if (in.peek(1) == Token.COLON) {
            in.word();
            in.advance();
        }
        return type(bareUnion);
    }

    private TypeExpr function(List<TypeExpr> params, int start, boolean bareUnion) {
        TypeExpr result = in.take(Token.ARROW) ? type(bareUnion) : null;
        return new TypeExpr.Func(params, result, start, in.end());
    }

    TypeExpr.Named named() {
        int start = in.start();
        List<Ident> path = path();
        // After a cast to a scalar, as in `n as i64 < limit`, the sign compares.
        boolean generic =
                in.at(Token.LT) && Ident.isCapitalised(path.get(path.size() - 1).text());
        List<TypeExpr> args = generic ? arguments() : argumentsBeforeAnything();
        return new TypeExpr.Named(path, args, start, in.end());
    }

    private List<TypeExpr> argumentsBeforeAnything() {
        return in.afterAngles() == null || !in.touches(0, Token.LT) ? List.of() : argumentsIfTypes();
    }

    List<Ident> path() {
        Ident first = in.name();
        if (!in.at(Token.DOT)) return List.of(first);
        List<Ident> path = new ArrayList<>(List.of(first));
        while (in.at(Token.DOT) && in.peek(1).isWord()) {
            in.advance();
            path.add(in.word());
        }
        return path;
    }

    private List<TypeExpr> arguments() {
        in.expect(Token.LT);
        return in.list(Token.GT, this::type);
    }

    /** The type arguments after a name in an expression. Empty, with nothing taken, where the {@code <} compares. */
    List<TypeExpr> argumentsInExpression(String name) {
        Token after = in.afterAngles();
        boolean opens =
                after == Token.LPAREN || ((after == Token.DOT || after == Token.LBRACE) && Ident.isCapitalised(name));
        return opens ? argumentsIfTypes() : List.of();
    }

    private List<TypeExpr> argumentsIfTypes() {
        Cursor.Mark mark = in.mark();
        try {
            return arguments();
        } catch (SyntaxError notTypes) {
            in.reset(mark);
            return List.of();
        }
    }

    List<Decl.TypeParam> typeParameters() {
        return in.take(Token.LT) ? in.list(Token.GT, this::typeParameter) : List.of();
    }

    Decl.TypeParam typeParameter() {
        boolean comptime = in.take(Token.COMPTIME);
        Ident name = in.name();
        if (!comptime) return new Decl.TypeParam(name, in.take(Token.COLON) ? bounds() : List.of(), false);
        in.expect(Token.COLON);
        type();
        return new Decl.TypeParam(name, List.of(), true);
    }

    List<Decl.TypeParam> where() {
        if (!in.takeAcrossLines(Token.WHERE)) return List.of();
        in.skipNewline();
        return in.separated(Token.COMMA, () -> {
            Ident name = in.name();
            in.expect(Token.COLON);
            return new Decl.TypeParam(name, bounds(), false);
        });
    }

    private List<TypeExpr.Named> bounds() {
        return in.separated(Token.PLUS, this::named);
    }
}
