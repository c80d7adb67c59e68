package dev.tenon.rask.syntax;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Exits and assignments are expressions here, though the grammar allows them only in some places. */
public sealed interface Expr extends Stmt {
    /** What a field or an element is taken from, or null if this is neither. */
    default @Nullable Expr container() {
        if (this instanceof Field field) return field.base();
        return this instanceof Index index ? index.base() : null;
    }

    /** What is left when all fields and indices are taken off the end. */
    default Expr root() {
        Expr root = this;
        for (Expr inner = container(); inner != null; inner = inner.container()) root = inner;
        return root;
    }

    /** The suffix is empty where there is none. */
    record Int(BigInteger value, String suffix, int start, int end) implements Expr {
        /** As the length of an array. */
        public long asLength() {
            return value.bitLength() < Long.SIZE ? Math.max(0, value.longValue()) : Long.MAX_VALUE;
        }
    }

    record Real(double value, String suffix, int start, int end) implements Expr {}

    /** {@code true}, {@code false}, {@code none}, {@code null} or a character. */
    record Atom(Token token, int start, int end) implements Expr {}

    /** {@code debugs} says whether its text asks for the debug form anywhere, which matters in a template for {@code format}. */
    record Text(List<Hole> holes, boolean debugs, int start, int end) implements Expr {}

    record Hole(Expr value, boolean debug) {}

    record Name(String text, List<TypeExpr> typeArgs, int start, int end) implements Expr {
        public Ident ident() {
            return new Ident(text, start, start + text.length());
        }
    }

    /** With no parts, the value of {@code void}. */
    record Tuple(List<Expr> parts, int start, int end) implements Expr {}

    record Array(List<Expr> elements, int start, int end) implements Expr {}

    record Repeat(Expr element, Expr count, int start, int end) implements Expr {}

    record Struct(
            TypeExpr.Named type,
            List<Init> fields,
            @Nullable Expr base,
            int start,
            int end) implements Expr {}

    record Init(Ident name, Expr value) {}

    /** The name of a tuple's field is its index. */
    record Field(Expr base, Ident name, List<TypeExpr> typeArgs, int start, int end) implements Expr {
        /** The same text read as the name of a type or variant, or null if it is more than names and dots. */
        TypeExpr.@Nullable Named asTypeName() {
            Deque<Ident> path = new ArrayDeque<>();
            List<TypeExpr> args = List.of();
            Expr step = this;
            for (; step instanceof Field field; step = field.base()) {
                path.push(field.name());
                if (args.isEmpty()) args = field.typeArgs();
            }
            if (!(step instanceof Name first)) return null;
            path.push(first.ident());
            return new TypeExpr.Named(List.copyOf(path), args.isEmpty() ? first.typeArgs() : args, start, end);
        }
    }

    record OptionalField(Expr base, Ident name, int start, int end) implements Expr {}

    record Index(Expr base, Expr index, int start, int end) implements Expr {}

    record Call(Expr callee, List<Arg> args, int start, int end) implements Expr {}

    /** Also a call through a package or a type, which look the same. */
    record MethodCall(Expr receiver, Ident name, List<TypeExpr> typeArgs, List<Arg> args, int start, int end)
            implements Expr {}

    /** It starts at its mark, after any name. */
    record Arg(@Nullable Ident name, Mode mark, Expr value, int start, int end) implements Node {}

    /** {@code - ! ~ * take own}. */
    record Unary(Token operator, Expr operand, int start, int end) implements Expr {}

    record Binary(Token operator, Expr left, Expr right, int start, int end) implements Expr {}

    record Range(@Nullable Expr low, @Nullable Expr high, int start, int end) implements Expr {}

    record Cast(Expr value, TypeExpr type, int start, int end) implements Expr {}

    record Is(Expr subject, Pat pattern, int start, int end) implements Expr {}

    /** {@code x?} and {@code x? as v}. */
    record Present(Expr operand, @Nullable Ident binding, int start, int end) implements Expr {}

    record Force(Expr operand, @Nullable Text message, int start, int end) implements Expr {}

    record Try(Expr operand, int start, int end) implements Expr {}

    record Catch(Expr operand, Ident error, Expr handler, int start, int end) implements Expr {}

    record Closure(
            List<Decl.Param> params, @Nullable TypeExpr result, Expr body, Decl.Summary summary, int start, int end)
            implements Expr {}

    record Block(List<Stmt> statements, int start, int end) implements Expr {
        /** Its last statement, if that is an expression. */
        public @Nullable Expr value() {
            return !statements.isEmpty() && statements.get(statements.size() - 1) instanceof Expr last ? last : null;
        }
    }

    /** A whole chain of {@code else if}s, kept flat so that its length costs no stack. */
    record If(List<Branch> branches, @Nullable Expr otherwise, int start, int end) implements Expr {}

    /** The rest is the name in the {@code else as} that follows the branch. */
    record Branch(Expr condition, Expr body, @Nullable Ident rest) {}

    record Match(Expr subject, List<Arm> arms, int start, int end) implements Expr {}

    record Arm(Pat pattern, @Nullable Expr guard, Expr body) {}

    record Loop(@Nullable String label, Block body, int start, int end) implements Expr {}

    record Unsafe(Expr body, int start, int end) implements Expr {}

    record Assert(Expr condition, @Nullable Expr message, int start, int end) implements Expr {}

    record With(List<Init> bindings, Expr body, int start, int end) implements Expr {}

    record Using(List<Context> contexts, Block body, int start, int end) implements Expr {}

    record Context(TypeExpr.Named type, List<Arg> args) {}

    record Select(List<SelectArm> arms, int start, int end) implements Expr {}

    /** It receives into a binding, sends a value, or, with no channel, is the default. */
    record SelectArm(
            @Nullable Expr channel,
            @Nullable Ident binding,
            @Nullable Expr sent,
            Expr body) {}

    /** The operator is {@link Token#ASSIGN}, or the one that a compound assignment applies. */
    record Assign(Token operator, Expr target, Expr value, int start, int end) implements Expr {}

    record Return(@Nullable Expr value, int start, int end) implements Expr {}

    /** {@code break} or {@code continue}. */
    record Jump(
            Token keyword, @Nullable String label, @Nullable Expr value, int start, int end) implements Expr {}

    /** Something that only evaluation at compile time could give a type. */
    record Unchecked(String what, int start, int end) implements Expr {}
}
