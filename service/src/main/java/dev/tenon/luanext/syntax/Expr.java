package dev.tenon.luanext.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Expr extends Node {
    /** Numbers the nodes of one file from 0, for side tables. */
    int id();

    Kind kind();

    @Override
    default void visitChildren(Children children) {
        children.of(this);
    }

    /** One constant for each record. */
    enum Kind {
        NAME,
        LITERAL,
        TEMPLATE,
        VARARG,
        SUPER,
        PAREN,
        TABLE,
        SPREAD,
        FUNCTION,
        MEMBER,
        INDEX,
        CALL,
        PLACEHOLDER,
        NEW,
        INSTANTIATION,
        UNARY,
        BINARY,
        TERNARY,
        ASSIGN,
        CAST,
        TRY,
        MATCH
    }

    /** Any name: of a variable, a member or a declaration. */
    record Name(int id, int start, int end, String text) implements Expr {
        @Override
        public Kind kind() {
            return Kind.NAME;
        }
    }

    /** The token is nil, true, false, a number or a string. Only the field for that kind has a meaning. */
    record Literal(int id, int start, int end, Token token, String text, double number) implements Expr {
        @Override
        public Kind kind() {
            return Kind.LITERAL;
        }
    }

    /** It has one more text than it has holes. */
    record Template(int id, int start, int end, List<String> texts, List<Expr> holes) implements Expr {
        @Override
        public Kind kind() {
            return Kind.TEMPLATE;
        }
    }

    record Vararg(int id, int start, int end) implements Expr {
        @Override
        public Kind kind() {
            return Kind.VARARG;
        }
    }

    record Super(int id, int start, int end) implements Expr {
        @Override
        public Kind kind() {
            return Kind.SUPER;
        }
    }

    record Paren(int id, int start, int end, Expr inner) implements Expr {
        @Override
        public Kind kind() {
            return Kind.PAREN;
        }
    }

    /** A table constructor, or an array in brackets. */
    record Table(int id, int start, int end, List<Field> fields, boolean bracketed) implements Expr {
        @Override
        public Kind kind() {
            return Kind.TABLE;
        }
    }

    record Spread(int id, int start, int end, Expr inner) implements Expr {
        @Override
        public Kind kind() {
            return Kind.SPREAD;
        }
    }

    /** Any function, method or function type. A concise one is an arrow whose expression stands in its body as a return. */
    record Function(
            int id,
            int start,
            int end,
            @Nullable Name name,
            SignatureNode signature,
            @Nullable Block body,
            boolean concise)
            implements Expr {
        @Override
        public Kind kind() {
            return Kind.FUNCTION;
        }
    }

    record Member(int id, int start, int end, Expr object, Name name, boolean optional) implements Expr {
        @Override
        public Kind kind() {
            return Kind.MEMBER;
        }
    }

    record Index(int id, int start, int end, Expr object, Expr key, boolean optional) implements Expr {
        @Override
        public Kind kind() {
            return Kind.INDEX;
        }
    }

    /** With a method, the callee is the receiver. A pipe is read as the call that it means. */
    record Call(
            int id,
            int start,
            int end,
            Expr callee,
            @Nullable Name method,
            List<TypeNode> typeArguments,
            List<Expr> arguments,
            boolean optional)
            implements Expr {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** A second {@code _} in a piped call. The value is a child of the call, not of this node. */
    record Placeholder(int id, int start, int end, Expr value) implements Expr {
        @Override
        public Kind kind() {
            return Kind.PLACEHOLDER;
        }
    }

    record New(int id, int start, int end, Expr callee, List<TypeNode> typeArguments, List<Expr> arguments)
            implements Expr {
        @Override
        public Kind kind() {
            return Kind.NEW;
        }
    }

    /** The {@code C<T>} of {@code C<T>.new()}. */
    record Instantiation(int id, int start, int end, Expr generic, List<TypeNode> typeArguments) implements Expr {
        @Override
        public Kind kind() {
            return Kind.INSTANTIATION;
        }
    }

    record Unary(int id, int start, int end, Token operator, Expr operand) implements Expr {
        @Override
        public Kind kind() {
            return Kind.UNARY;
        }
    }

    record Binary(int id, int start, int end, Token operator, Expr left, Expr right) implements Expr {
        @Override
        public Kind kind() {
            return Kind.BINARY;
        }
    }

    record Ternary(int id, int start, int end, Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {
        @Override
        public Kind kind() {
            return Kind.TERNARY;
        }
    }

    /** The operator is that of a compound assignment. */
    record Assign(int id, int start, int end, @Nullable Token operator, Expr target, Expr value) implements Expr {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    record Cast(int id, int start, int end, Expr value, TypeNode type) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CAST;
        }
    }

    /** {@code try a catch b}, or {@code a !! b}. */
    record Try(
            int id,
            int start,
            int end,
            Expr attempt,
            @Nullable Name error,
            Expr fallback) implements Expr {
        @Override
        public Kind kind() {
            return Kind.TRY;
        }
    }

    record Match(int id, int start, int end, Expr subject, List<Arm> arms) implements Expr {
        @Override
        public Kind kind() {
            return Kind.MATCH;
        }
    }

    /** The expression inside any parentheses. */
    default Expr bare() {
        Expr bare = this;
        while (bare instanceof Paren paren) bare = paren.inner();
        return bare;
    }

    /** A named field has a {@link Name} as its key, and a positional one has no key. */
    record Field(@Nullable Expr key, boolean computed, Expr value) {}

    /** The body is an expression or a block. */
    record Arm(Pattern pattern, @Nullable Expr guard, Node body) {}
}
