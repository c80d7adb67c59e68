package dev.tenon.typescript.program;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.JsxOptions;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ImportAttributes;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.StringLiteral;
import java.util.Objects;

/** Reports a specifier that leads to no module, or that the options do not let a file write. */
final class Specifiers {
    private final Program program;

    Specifiers(Program program) {
        this.program = program;
    }

    void reportMissing(StringLiteral specifier, Sources sources) {
        Resolution resolution = sources.resolutionOf(specifier);
        String path = resolution.path();
        String name = "'" + specifier.value() + "'";
        boolean forEffects =
                specifier.parent() instanceof ImportDeclaration declaration && declaration.sideEffectOnly();
        if (path != null && needsJsx(path)) {
            refuse(
                    specifier,
                    ModuleError.JSX_FILE_NEEDS_OPTION,
                    name + " leads to a JSX file, which needs the option 'jsx'");
        } else if (forEffects && (path != null || !program.has(Flag.NO_UNCHECKED_SIDE_EFFECT_IMPORTS))) {
            if (path != null) check(specifier, sources);
        } else if (path == null || !(sources.fileAt(path) != null || Extension.isJavaScript(path))) {
            program.report(notFound(specifier, resolution, forEffects));
        } else if (sources.fileAt(path) != null) {
            refuse(specifier, ModuleError.NOT_A_MODULE, name + " is not a module: it has no import or export");
        } else if (program.has(Flag.NO_IMPLICIT_ANY)) {
            program.error(
                    specifier,
                    ModuleError.UNTYPED_MODULE,
                    name + " is JavaScript with no declaration file, so it has no types");
        }
    }

    private boolean needsJsx(String path) {
        Extension extension = Extension.of(path);
        return (extension == Extension.TSX || extension == Extension.JSX)
                && program.options().jsx().mode() == JsxOptions.Mode.NONE;
    }

    private Diagnostic notFound(StringLiteral specifier, Resolution resolution, boolean forEffects) {
        String name = specifier.value();
        String inFull = resolution.withExtension();
        if (inFull != null) {
            Diagnostic error = Diagnostic.error(
                    CommonCode.MODULE_NOT_FOUND,
                    specifier.span(),
                    "Node finds a relative import of an ECMAScript module only by the file's whole name");
            if (inFull.equals(name)) return error.withTsc(ModuleError.IMPORT_NEEDS_WHOLE_NAME.number());
            return error.withTsc((inFull.contains("/index.")
                                    ? ModuleError.IMPORT_NEEDS_WHOLE_NAME
                                    : ModuleError.IMPORT_NEEDS_EXTENSION)
                            .number())
                    .withFix(rewritten(specifier, inFull));
        }
        String message = "the module '" + name + "' is not in the bundle";
        TsError problem = forEffects ? ModuleError.EFFECT_MODULE_MISSING : ModuleError.MODULE_MISSING;
        if (resolution.brokenLink() != null) {
            message += ": the link '" + resolution.brokenLink() + "' loops, or leads to nothing in it";
        } else if (name.endsWith(".json") && !program.has(Flag.RESOLVE_JSON_MODULE)) {
            message = "'" + name + "' is JSON, which can be imported only with the option 'resolveJsonModule'";
            problem = ModuleError.JSON_NEEDS_OPTION;
        } else if (name.startsWith("node:")) {
            message += "; add @types/node, and list \"node\" in the option 'types'";
        }
        return TsError.at(specifier.span(), problem, message);
    }

    private static Fix rewritten(StringLiteral specifier, String name) {
        return Fix.changeTo(specifier.tree().file().span(specifier.start() + 1, specifier.end() - 1), name);
    }

    /** For a specifier that leads to a file. */
    void check(StringLiteral specifier, Sources sources) {
        Resolution resolution = sources.resolutionOf(specifier);
        ProjectFile from = sources.fileOf(specifier);
        ProjectFile to = sources.project().file(resolution.path());
        if (to == null) return;
        if (specifier.value().startsWith("@types/"))
            refuse(
                    specifier,
                    ModuleError.TYPES_PACKAGE_IMPORTED,
                    "a package of types is imported by the name of the package that it describes");
        if (resolution.namesSource() && runs(specifier)) checkExtension(specifier);
        boolean isArbitrary = to.bound().tree().isDeclarationFile() && Extension.of(to.path()) == Extension.TS;
        if (isArbitrary
                && !program.has(Flag.ALLOW_ARBITRARY_EXTENSIONS)
                && !specifier.tree().isDeclarationFile())
            refuse(
                    specifier,
                    ModuleError.EXTENSION_NEEDS_OPTION,
                    "'" + to.path()
                            + "' declares a file of another sort, which needs the option 'allowArbitraryExtensions'");
        if (needsJsx(to.path()))
            refuse(
                    specifier,
                    ModuleError.JSX_FILE_NEEDS_OPTION,
                    "'" + specifier.value() + "' leads to a JSX file, which needs the option 'jsx'");
        if (from == null || !from.module().isNode()) return;
        if (to.isJson()) checkJson(specifier, from);
        else if (to.format() == ModuleFormat.ECMASCRIPT && !from.module().requiresModules())
            checkRequired(specifier, from);
    }

    /** Whether it is still there when types have been taken out. */
    private static boolean runs(StringLiteral specifier) {
        Node user = specifier.parent();
        return !(user instanceof ImportTypeNode
                || (user instanceof ImportDeclaration imports && imports.typeOnly())
                || (user instanceof ExportDeclaration exports && exports.typeOnly())
                || (user instanceof ImportEqualsDeclaration equals && equals.typeOnly()));
    }

    private void checkExtension(StringLiteral specifier) {
        Extension written = Objects.requireNonNull(Extension.of(specifier.value()));
        if (written.isDeclaration()) {
            boolean forEffects = specifier.parent() instanceof ImportDeclaration imports && imports.sideEffectOnly();
            if (!forEffects)
                refuse(
                        specifier,
                        ModuleError.DECLARATION_FILE_IMPORTED,
                        "a declaration file is imported by that name only with 'import type'");
        } else if (!program.has(Flag.ALLOW_IMPORTING_TS_EXTENSIONS)
                && !specifier.tree().isDeclarationFile()) {
            String message =
                    "an import may end in '" + written.text() + "' only with the option 'allowImportingTsExtensions'";
            program.report(TsError.at(specifier.span(), ModuleError.SOURCE_EXTENSION_NEEDS_OPTION, message)
                    .withFix(rewritten(
                            specifier,
                            written.stemOf(specifier.value())
                                    + written.whenBuilt().text())));
        }
    }

    private void checkJson(StringLiteral specifier, ProjectFile from) {
        if (from.requires(specifier) || from.module() == ModuleKind.NODE16) return;
        if (!(specifier.parent() instanceof ImportDeclaration imports)
                || imports.typeOnly()
                || imports.sideEffectOnly()) return;
        ImportAttributes attributes = specifier.tree().attributesOf(specifier);
        if (attributes == null || !"json".equals(attributes.values().get("type"))) {
            Diagnostic error = TsError.at(
                    specifier.span(),
                    ModuleError.JSON_NEEDS_ATTRIBUTE,
                    "Node imports JSON only with the attribute { type: \"json\" }");
            Span end = specifier.tree().file().span(specifier.end(), specifier.end());
            program.report(
                    attributes == null
                            ? error.withFix(Fix.of("Add the attribute", end, " with { type: \"json\" }"))
                            : error);
        }
        for (ImportSpecifier each : imports.specifiers()) {
            if (!each.typeOnly() && !each.imported().text().equals(Symbol.DEFAULT))
                program.error(
                        each, ModuleError.NAMED_IMPORT_FROM_JSON, "in Node a JSON file has only a default export");
        }
    }

    private void checkRequired(StringLiteral specifier, ProjectFile from) {
        Node user = specifier.parent();
        ImportAttributes attributes = specifier.tree().attributesOf(specifier);
        if (!from.requires(specifier)
                || user instanceof ModuleDeclaration
                || (attributes != null && attributes.values().containsKey("resolution-mode"))) return;
        String message =
                "'" + specifier.value() + "' is an ECMAScript module, which this Node cannot load with 'require'";
        if (user instanceof ImportEqualsDeclaration) refuse(specifier, ModuleError.ES_MODULE_REQUIRED, message);
        else if (runs(specifier))
            refuse(
                    specifier,
                    ModuleError.ES_MODULE_IN_COMMON_JS,
                    message + "; use import(), or make this file one too");
        else
            refuse(
                    specifier,
                    user instanceof ImportTypeNode
                            ? ModuleError.IMPORT_TYPE_NEEDS_MODE
                            : ModuleError.TYPE_IMPORT_NEEDS_MODE,
                    message + "; add the attribute { \"resolution-mode\": \"import\" }");
    }

    private void refuse(StringLiteral specifier, TsError problem, String message) {
        program.error(specifier, problem, message);
    }
}
