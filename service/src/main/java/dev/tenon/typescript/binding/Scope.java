package dev.tenon.typescript.binding;

import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SourceFileNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one construct declares, and the scope around it. */
public final class Scope {
    /** What a scope belongs to. */
    public enum Role {
        /** A file that is no module. Its names are global. */
        SCRIPT,
        /** A module or namespace. What its owner exports is in scope too. */
        MODULE,
        ENUM,
        /** A function's type parameters and parameters. */
        SIGNATURE,
        /** A function's body, a static block or a property's initialiser. */
        BODY,
        BLOCK,
        /** These three lie just inside a class or interface, whose type parameters they must not use. */
        STATIC_MEMBER,
        COMPUTED_NAME,
        BASE_EXPRESSION
    }

    private final Role role;
    private final Node node;
    private final @Nullable Scope parent;
    private final @Nullable Symbol owner;
    private @Nullable Map<String, Symbol> names;

    Scope(Role role, Node node, @Nullable Scope parent, @Nullable Symbol owner) {
        this.role = role;
        this.node = node;
        this.parent = parent;
        this.owner = owner;
    }

    public Role role() {
        return role;
    }

    public Node node() {
        return node;
    }

    public @Nullable Scope parent() {
        return parent;
    }

    /** The module, namespace or enum, before any merge across files. */
    public @Nullable Symbol owner() {
        return owner;
    }

    /** Whether it is a CommonJS module, whose exported values are not in scope by their names. */
    public boolean exportsByAssignment() {
        return node instanceof SourceFileNode && node.tree().isCommonJs();
    }

    /** What is declared here and not exported. */
    public Map<String, Symbol> names() {
        return names == null ? Map.of() : names;
    }

    public @Nullable Symbol get(String name) {
        return names == null ? null : names.get(name);
    }

    Map<String, Symbol> table() {
        if (names == null) names = new LinkedHashMap<>();
        return names;
    }

    /** Where a {@code var} declared here belongs. */
    Scope hoisted() {
        Scope scope = this;
        while (scope.role == Role.BLOCK && scope.parent != null) scope = scope.parent;
        return scope;
    }
}
