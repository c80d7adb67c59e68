package dev.tenon.rask.syntax;

import org.jspecify.annotations.Nullable;

/** A statement. Every expression is one. */
public sealed interface Stmt extends Node permits Expr, Stmt.Let, Stmt.While, Stmt.For, Stmt.Ensure, Stmt.Discard {
    /** The keyword is {@code let}, {@code mut} or {@code const}. */
    record Let(
            Token keyword,
            Pat binder,
            @Nullable TypeExpr type,
            Expr value,
            @Nullable Guard guard,
            int start,
            int end) implements Stmt {}

    /** The {@code else} of a binding. */
    record Guard(Ident keyword, Expr body) {}

    record While(@Nullable String label, Expr condition, Expr.Block body, int start, int end) implements Stmt {}

    record For(@Nullable String label, boolean mutate, Pat binder, Expr source, Expr.Block body, int start, int end)
            implements Stmt {}

    record Ensure(
            Expr body, @Nullable Ident error, @Nullable Expr handler, int start, int end) implements Stmt {}

    record Discard(Expr.Name name, int start, int end) implements Stmt {}
}
