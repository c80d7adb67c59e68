package dev.tenon.luanext.syntax;

/** A piece of a syntax tree. Compare nodes by identity: a record's own {@code equals} walks the whole tree. */
public interface Node {
    int start();

    int end();

    /** For {@link Children}. To test for one of several interfaces costs far more than this call. */
    default void visitChildren(Children children) {}
}
