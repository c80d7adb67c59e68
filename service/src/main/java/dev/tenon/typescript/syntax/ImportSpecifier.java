package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code propertyName as name} in an import. A quoted name is an Identifier too. */
public final class ImportSpecifier extends Node implements Named {
    private final boolean typeOnly;
    private final @Nullable Identifier propertyName;
    private final Identifier name;

    public ImportSpecifier(boolean typeOnly, @Nullable Identifier propertyName, Identifier name) {
        super(Kind.IMPORT_SPECIFIER);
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

    /** The name in the other module. */
    public Identifier imported() {
        return propertyName != null ? propertyName : name;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(propertyName, action);
        visit(name, action);
    }
}
