package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code import ... from "m"} or {@code import "m"}. */
public final class ImportDeclaration extends Statement {
    private final boolean typeOnly;
    private final @Nullable DefaultImport defaultImport;
    private final @Nullable NamespaceImport namespaceImport;
    private final List<ImportSpecifier> specifiers;
    private final boolean sideEffectOnly;
    private final StringLiteral module;

    public ImportDeclaration(
            boolean typeOnly,
            @Nullable DefaultImport defaultImport,
            @Nullable NamespaceImport namespaceImport,
            List<ImportSpecifier> specifiers,
            boolean sideEffectOnly,
            StringLiteral module) {
        super(Kind.IMPORT_DECLARATION);
        this.typeOnly = typeOnly;
        this.defaultImport = defaultImport;
        this.namespaceImport = namespaceImport;
        this.specifiers = specifiers;
        this.sideEffectOnly = sideEffectOnly;
        this.module = module;
    }

    public boolean typeOnly() {
        return typeOnly;
    }

    public @Nullable DefaultImport defaultImport() {
        return defaultImport;
    }

    public @Nullable NamespaceImport namespaceImport() {
        return namespaceImport;
    }

    public List<ImportSpecifier> specifiers() {
        return specifiers;
    }

    public boolean sideEffectOnly() {
        return sideEffectOnly;
    }

    public StringLiteral module() {
        return module;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(defaultImport, action);
        visit(namespaceImport, action);
        visit(specifiers, action);
        visit(module, action);
    }
}
