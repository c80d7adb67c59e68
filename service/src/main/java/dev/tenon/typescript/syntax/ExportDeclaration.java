package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code export {a}}, {@code export * as a} or {@code export *}. Only the last is a star. */
public final class ExportDeclaration extends Statement {
    private final boolean typeOnly;
    private final boolean star;
    private final @Nullable NamespaceExport namespaceExport;
    private final List<ExportSpecifier> specifiers;
    private final @Nullable StringLiteral module;

    public ExportDeclaration(
            boolean typeOnly,
            boolean star,
            @Nullable NamespaceExport namespaceExport,
            List<ExportSpecifier> specifiers,
            @Nullable StringLiteral module) {
        super(Kind.EXPORT_DECLARATION);
        this.typeOnly = typeOnly;
        this.star = star;
        this.namespaceExport = namespaceExport;
        this.specifiers = specifiers;
        this.module = module;
    }

    public boolean typeOnly() {
        return typeOnly;
    }

    public boolean star() {
        return star;
    }

    public @Nullable NamespaceExport namespaceExport() {
        return namespaceExport;
    }

    public List<ExportSpecifier> specifiers() {
        return specifiers;
    }

    public @Nullable StringLiteral module() {
        return module;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(namespaceExport, action);
        visit(specifiers, action);
        visit(module, action);
    }
}
