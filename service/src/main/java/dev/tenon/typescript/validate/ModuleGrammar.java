package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.GlobalExportDeclaration;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.VariableStatement;

/** Where namespaces, imports and exports may stand. */
final class ModuleGrammar {
    private final Report report;
    private final boolean allowsRequire;
    private final boolean inModule;

    ModuleGrammar(Report report, boolean allowsRequire, boolean inModule) {
        this.report = report;
        this.allowsRequire = allowsRequire;
        this.inModule = inModule;
    }

    static boolean isNamespace(Node node) {
        return node instanceof ModuleDeclaration module && !module.isGlobal() && module.name() instanceof Identifier;
    }

    static boolean isAtTop(Node statement) {
        return statement.parent() instanceof SourceFileNode || statement.parent() instanceof ModuleDeclaration;
    }

    private static boolean isRelative(String specifier) {
        return specifier.startsWith(".\\")
                || specifier.startsWith("./")
                || specifier.startsWith("../")
                || specifier.startsWith("/")
                || specifier.equals(".")
                || specifier.equals("..");
    }

    private boolean isAugmentation(Node node) {
        if (!(node instanceof ModuleDeclaration) || isNamespace(node)) return false;
        Node parent = node.parent();
        if (parent instanceof SourceFileNode) return inModule;
        return !inModule
                && parent instanceof ModuleDeclaration
                && !isNamespace(parent)
                && parent.parent() instanceof SourceFileNode;
    }

    private boolean requireTop(Node statement, TsError problem, String what) {
        if (!isAtTop(statement))
            report.error(
                    Report.firstToken(statement),
                    problem,
                    what + " can stand only at the top level of a file or namespace");
        return isAtTop(statement);
    }

    void check(ModuleDeclaration module) {
        if (module.isGlobal() && !module.isAmbient())
            report.error(module, DeclarationError.GLOBAL_NEEDS_DECLARE, "'global' needs 'declare' before it");
        if (!requireTop(
                        module,
                        isNamespace(module)
                                ? DeclarationError.MISPLACED_NAMESPACE
                                : DeclarationError.MISPLACED_AMBIENT_MODULE,
                        "this declaration")
                || isNamespace(module)) return;
        if (!module.isGlobal() && !module.isAmbient())
            report.error(
                    module,
                    DeclarationError.QUOTED_NAME_NEEDS_DECLARE,
                    "a module with a quoted name needs 'declare' before it");
        if (isAugmentation(module)) module.statements().forEach(this::inAugmentation);
        else if (module.isGlobal())
            report.error(
                    module,
                    DeclarationError.MISPLACED_GLOBAL,
                    "'declare global' belongs at the top level of a module; a file with no import or export is already global");
        else if (!(module.parent() instanceof SourceFileNode))
            report.error(
                    module,
                    DeclarationError.NESTED_AMBIENT_MODULE,
                    "an ambient module cannot stand inside another declaration");
        else if (isRelative(((StringLiteral) module.name()).value()))
            report.error(
                    module,
                    DeclarationError.RELATIVE_AMBIENT_NAME,
                    "an ambient module's name cannot be a relative path");
        else if (((StringLiteral) module.name())
                        .value()
                        .chars()
                        .filter(c -> c == '*')
                        .count()
                > 1)
            report.error(module, DeclarationError.SEVERAL_WILDCARDS, "a module's pattern can have only one '*'");
    }

    private void inAugmentation(Statement statement) {
        if (statement instanceof ExportAssignment || statement instanceof ExportDeclaration)
            badExport(
                    statement,
                    ModuleError.EXPORT_IN_AUGMENTATION,
                    "an augmentation can only add declarations, not exports");
        else if (statement instanceof ImportDeclaration
                || (statement instanceof ImportEqualsDeclaration alias && alias.reference() instanceof StringLiteral))
            badImport(
                    Report.firstToken(statement),
                    ModuleError.IMPORT_IN_AUGMENTATION,
                    "an augmentation cannot import; move this to the top of the file");
    }

    private void specifier(Statement statement, StringLiteral module) {
        Node parent = statement.parent();
        if (isNamespace(parent))
            badImport(
                    module.span(),
                    statement instanceof ExportDeclaration
                            ? ModuleError.NAMESPACE_EXPORTS_FROM_MODULE
                            : ModuleError.IMPORT_IN_NAMESPACE,
                    "a namespace cannot refer to a module");
        else if (parent instanceof ModuleDeclaration && isRelative(module.value()) && !isAugmentation(parent))
            badImport(
                    Report.firstToken(statement),
                    ModuleError.RELATIVE_IMPORT_IN_AMBIENT,
                    "an ambient module cannot refer to a module by a relative path");
    }

    void check(ImportDeclaration declaration) {
        if (!requireTop(declaration, ModuleError.MISPLACED_IMPORT, "an import")) return;
        specifier(declaration, declaration.module());
        for (ImportSpecifier name : declaration.specifiers())
            if (declaration.typeOnly() && name.typeOnly())
                badImport(
                        Report.firstToken(name),
                        ModuleError.REDUNDANT_TYPE_IN_IMPORT,
                        "'type' is not needed inside 'import type'");
    }

    void check(ImportEqualsDeclaration declaration) {
        if (!requireTop(declaration, ModuleError.MISPLACED_IMPORT, "an import")) return;
        if (declaration.reference() instanceof StringLiteral module) {
            specifier(declaration, module);
            if (!allowsRequire
                    && !declaration.typeOnly()
                    && !declaration.isAmbient()
                    && !isNamespace(declaration.parent()))
                badImport(
                        declaration.span(),
                        ModuleError.IMPORT_EQUALS_IN_ES_MODULE,
                        "an ECMAScript module cannot use 'import = require'; use 'import ... from'");
        } else if (declaration.typeOnly()) {
            badImport(
                    declaration.span(),
                    ModuleError.TYPE_ONLY_NAMESPACE_ALIAS,
                    "an alias of a namespace's member cannot be 'import type'");
        }
    }

    void check(ExportDeclaration declaration) {
        if (!requireTop(declaration, ModuleError.MISPLACED_EXPORT, "an export")) return;
        StringLiteral module = declaration.module();
        if (module != null) specifier(declaration, module);
        else if (isNamespace(declaration.parent()) && !declaration.isAmbient())
            badExport(
                    declaration,
                    ModuleError.EXPORT_LIST_IN_NAMESPACE,
                    "a namespace cannot have an export list; put 'export' on the declarations");
        for (ExportSpecifier name : declaration.specifiers())
            if (declaration.typeOnly() && name.typeOnly())
                badExport(name, ModuleError.REDUNDANT_TYPE_IN_EXPORT, "'type' is not needed inside 'export type'");
    }

    void check(ExportAssignment export) {
        if (!requireTop(
                export,
                export.isExportEquals() ? ModuleError.MISPLACED_EXPORT_EQUALS : ModuleError.MISPLACED_DEFAULT_EXPORT,
                "an export")) return;
        if (isNamespace(export.parent())) {
            badExport(
                    export,
                    export.isExportEquals()
                            ? ModuleError.EXPORT_EQUALS_IN_NAMESPACE
                            : ModuleError.DEFAULT_EXPORT_IN_NAMESPACE,
                    "only a module can have this export, not a namespace");
            return;
        }
        if (export.isAmbient() && !Nodes.isEntityName(export.expression()))
            report.error(
                    export.expression(), DeclarationError.AMBIENT_EXPORT_NOT_NAME, "an ambient export must be a name");
    }

    void check(GlobalExportDeclaration export) {
        TsError problem = !(export.parent() instanceof SourceFileNode)
                ? ModuleError.NESTED_GLOBAL_EXPORT
                : !inModule
                        ? ModuleError.GLOBAL_EXPORT_IN_SCRIPT
                        : export.tree().isDeclarationFile() ? null : ModuleError.GLOBAL_EXPORT_IN_SOURCE;
        if (problem != null)
            badExport(export, problem, "'export as namespace' belongs at the top level of a module's declaration file");
    }

    void checkDeclarationFile(SourceFileNode root) {
        for (Statement statement : root.statements()) {
            boolean isValue = statement instanceof VariableStatement
                    || statement instanceof FunctionDeclaration
                    || statement instanceof ClassDeclaration
                    || statement instanceof EnumDeclaration
                    || statement instanceof ModuleDeclaration;
            if (!isValue || statement.has(Modifiers.DECLARE | Modifiers.EXPORT | Modifiers.DEFAULT)) continue;
            Span word = Report.firstToken(statement);
            report.add(Report.of(
                            word,
                            DeclarationError.NEEDS_DECLARE,
                            "in a declaration file this needs 'declare' or 'export'")
                    .withFix(Fix.of("Add 'declare'", word, "declare " + word.text())));
            return;
        }
    }

    private void badImport(Span span, TsError problem, String message) {
        report.error(span, problem, message);
    }

    private void badExport(Node node, TsError problem, String message) {
        report.error(node, problem, message);
    }
}
