package dev.tenon.rask.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeExpr extends Node {
    record Named(List<Ident> path, List<TypeExpr> args, int start, int end) implements TypeExpr {
        public Ident last() {
            return path.get(path.size() - 1);
        }

        /** Whether it is one name, with no package and no arguments. */
        public boolean isBare() {
            return path.size() == 1 && args.isEmpty();
        }
    }

    record Maybe(TypeExpr inner, int start, int end) implements TypeExpr {}

    record Result(TypeExpr success, List<TypeExpr> errors, int start, int end) implements TypeExpr {}

    /** With no parts, {@code void}. */
    record Tuple(List<TypeExpr> parts, int start, int end) implements TypeExpr {}

    /** {@code none}, {@code !}, or a number that is the argument of a {@code comptime} parameter. */
    record Atom(Token token, int start, int end) implements TypeExpr {}

    record Any(Named trait, int start, int end) implements TypeExpr {}

    record Pointer(TypeExpr target, int start, int end) implements TypeExpr {}

    record Slice(TypeExpr element, int start, int end) implements TypeExpr {}

    /** The length is -1 where a name gives it. */
    record Array(TypeExpr element, long length, int start, int end) implements TypeExpr {}

    record Func(List<TypeExpr> params, @Nullable TypeExpr result, int start, int end) implements TypeExpr {}
}
