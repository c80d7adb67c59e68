package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code propertyName as name} in an export. A quoted name is an Identifier too. */
public final class ExportSpecifier extends Node implements Named {
    private final boolean typeOnly;
    private final @Nullable Identifier propertyName;
    private final Identifier name;

    public ExportSpecifier(boolean typeOnly, @Nullable Identifier propertyName, Identifier name) {
        super(Kind.EXPORT_SPECIFIER);
        this.typeOnly = typeOnly;
        this.propertyName = propertyName;
        this.name = name;
    }

    public boolean typeOnly() {
        return typeOnly;
    }

    public @Nullable Identifier propertyName() {
        return propertyName;
    }

    @Override
    public Identifier name() {
        return name;
    }

    /** The name in this scope, or in the other module. */
    public Identifier local() {
        return propertyName != null ? propertyName : name;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(propertyName, action);
        visit(name, action);
    }
}
