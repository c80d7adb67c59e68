package dev.tenon.typescript.syntax;

import dev.tenon.source.Numbered;
import dev.tenon.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A piece of syntax. Nothing changes it once the parser has returned. Two are equal only if they are one object. */
public abstract class Node extends Numbered {
    private final Kind kind;
    private int start;
    private int end;
    private int id;
    private int hash;
    private int modifiers;
    private @Nullable Node parent;
    private @Nullable SyntaxTree tree;

    Node(Kind kind) {
        this.kind = kind;
    }

    public final Kind kind() {
        return kind;
    }

    /** The offset of its first token, which may be a decorator or a modifier. */
    public final int start() {
        return start;
    }

    public final int end() {
        return end;
    }

    /** Unique in its file, and below {@link SyntaxTree#nodeCount}. */
    @Override
    public final int id() {
        return id;
    }

    /** Bits of {@link Modifiers}. */
    public final int modifiers() {
        return modifiers;
    }

    /** Whether it has any of these bits of {@link Modifiers}. */
    public final boolean has(int anyModifier) {
        return (modifiers & anyModifier) != 0;
    }

    /** Whether it is in a declaration file, or in or under a {@code declare}. */
    public final boolean isAmbient() {
        return has(Modifiers.AMBIENT);
    }

    /** The root has none, so a walk upwards must stop at {@link Kind#SOURCE_FILE} or use {@link #parentOrNull}. */
    public final Node parent() {
        return Objects.requireNonNull(parent);
    }

    public final @Nullable Node parentOrNull() {
        return parent;
    }

    public final SyntaxTree tree() {
        return Objects.requireNonNull(tree);
    }

    @Override
    public final Object whole() {
        return tree();
    }

    public final Span span() {
        return new Span(tree().file(), start, end);
    }

    /** Visits the children in the order of the source, but for decorators after modifiers. */
    public void forEachChild(Consumer<Node> action) {}

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return kind + "@" + start;
    }

    final void place(SyntaxTree owner, int number, int from, int to) {
        tree = owner;
        id = number;
        // Nodes of all files meet in one table, and generated files look alike.
        hash = owner.file().path().hashCode() * 0x9E3779B1 + number;
        start = from;
        end = to;
    }

    final void addModifiers(int bits) {
        modifiers |= bits;
    }

    final void setParent(Node node) {
        parent = node;
    }

    static void visit(@Nullable Node child, Consumer<Node> action) {
        if (child != null) action.accept(child);
    }

    static void visit(List<? extends Node> children, Consumer<Node> action) {
        for (int i = 0; i < children.size(); i++) action.accept(children.get(i));
    }
}
