package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code {[P in K as N]: T}}. K is the parameter's constraint. */
public final class MappedTypeNode extends TypeNode {
    private final Sign readonly;
    private final TypeParameter parameter;
    private final @Nullable TypeNode nameType;
    private final Sign optional;
    private final @Nullable TypeNode type;

    public MappedTypeNode(
            Sign readonly,
            TypeParameter parameter,
            @Nullable TypeNode nameType,
            Sign optional,
            @Nullable TypeNode type) {
        super(Kind.MAPPED_TYPE);
        this.readonly = readonly;
        this.parameter = parameter;
        this.nameType = nameType;
        this.optional = optional;
        this.type = type;
    }

    public Sign readonly() {
        return readonly;
    }

    public TypeParameter parameter() {
        return parameter;
    }

    public @Nullable TypeNode nameType() {
        return nameType;
    }

    public Sign optional() {
        return optional;
    }

    public @Nullable TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(parameter, action);
        visit(nameType, action);
        visit(type, action);
    }
}
