package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Decl;

/** A module constant. Without an annotation its type is a variable, which its value decides. */
public final class ConstDef extends Definition {
    public final Decl.Const syntax;
    public Type type = Type.UNKNOWN;

    public ConstDef(Unit unit, Decl.Const syntax) {
        super(unit, syntax.header(), syntax.name());
        this.syntax = syntax;
    }
}
