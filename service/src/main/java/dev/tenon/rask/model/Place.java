package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Expr;

/** A variable followed by any fields and indices. */
public record Place(Expr expr, Variable root) {
    /** Whether it is the variable and nothing more. */
    public boolean isWhole() {
        return expr.container() == null;
    }

    /** Whether it lies in an element of a collection. */
    public boolean isElement() {
        for (Expr step = expr; step != null; step = step.container()) if (step instanceof Expr.Index) return true;
        return false;
    }
}
