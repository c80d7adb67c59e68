package dev.tenon.luanext.plain;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Numerals;
import dev.tenon.luanext.syntax.Token;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A value that is known without running anything. Only a literal has its own value. */
record Certain(
        Sort sort, Expr.@Nullable Literal literal, @Nullable Symbol holder) {
    /** Its Lua type. */
    enum Sort {
        NIL,
        BOOLEAN,
        NUMBER,
        STRING,
        FUNCTION,
        TABLE;

        static Sort of(Token literal) {
            return switch (literal) {
                case NIL -> NIL;
                case TRUE, FALSE -> BOOLEAN;
                case STRING -> STRING;
                case FUNCTION -> FUNCTION;
                default -> NUMBER;
            };
        }

        String luaName() {
            return name().toLowerCase(Locale.ROOT);
        }

        String withArticle() {
            return this == NIL ? "nil" : "a " + luaName();
        }
    }

    /** A literal, a function, a constructor written in place, or a local that starts as one of the first two and is never assigned again. */
    static @Nullable Certain of(Expr expression, BoundFile file) {
        Expr node = expression.bare();
        if (node instanceof Expr.Table) return new Certain(Sort.TABLE, null, null);
        if (!(node instanceof Expr.Name name)) return written(node, null);
        Symbol symbol = file.symbol(name);
        return symbol == null || symbol.isAssigned() || symbol.initializer() == null
                ? null
                : written(symbol.initializer().bare(), symbol);
    }

    private static @Nullable Certain written(Expr node, @Nullable Symbol holder) {
        if (node instanceof Expr.Function) return new Certain(Sort.FUNCTION, null, holder);
        if (node instanceof Expr.Unary sign
                && sign.operator() == Token.MINUS
                && sign.operand() instanceof Expr.Literal size
                && (size.token() == Token.INTEGER || size.token() == Token.FLOAT)) {
            return written(
                    new Expr.Literal(sign.id(), sign.start(), sign.end(), size.token(), "", -size.number()), holder);
        }
        if (!(node instanceof Expr.Literal literal)) return null;
        // LuaJIT's 64-bit and imaginary numbers are objects with members.
        Sort sort = Sort.of(literal.token());
        return sort == Sort.NUMBER && Double.isNaN(literal.number()) ? null : new Certain(sort, literal, holder);
    }

    boolean isTruthy() {
        return sort != Sort.NIL && (literal == null || literal.token() != Token.FALSE);
    }

    boolean isNumeric() {
        return sort == Sort.NUMBER || (sort == Sort.STRING && literal != null && Numerals.converts(literal.text()));
    }

    /** Null where two functions or two tables may or may not be the same. */
    @Nullable
    Boolean isEqualTo(Certain other) {
        if (sort != other.sort) return false;
        if (literal == null || other.literal == null) return null;
        return sort == Sort.NUMBER
                ? literal.number() == other.literal.number()
                : literal.token() == other.literal.token() && literal.text().equals(other.literal.text());
    }
}
