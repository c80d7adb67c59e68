package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.config.Target;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.syntax.AwaitExpression;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.ImportAttributes;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file may write, given the option {@code module} and the format that it runs in. */
final class FormatGrammar {

    private static final String SAYS_ASSERT = "import attributes are written with 'with', not 'assert'";

    private final Report report;
    private final Options options;
    private final ModuleKind module;
    private final boolean isCommonJs;
    private final boolean isEcmaScript;
    private final boolean isVerbatimCommonJs;

    /** @param file null for text that is no file, which the options alone then judge */
    FormatGrammar(Report report, Options options, @Nullable ProjectFile file) {
        this.report = report;
        this.options = options;
        module = options.module();
        isCommonJs = file != null && file.isCommonJs();
        isEcmaScript = file == null || file.isEcmaScript();
        isVerbatimCommonJs = isCommonJs && module != ModuleKind.PRESERVE && options.has(Flag.VERBATIM_MODULE_SYNTAX);
    }

    void check(MetaProperty meta) {
        if (meta.keyword() != Token.IMPORT) return;
        if (module.isNode() && !isEcmaScript)
            report.error(
                    meta,
                    ModuleError.IMPORT_META_IN_COMMON_JS,
                    "this file runs as CommonJS, which has no 'import.meta'");
        else if (!module.hasImportMeta())
            report.error(
                    meta, ModuleError.IMPORT_META_NEEDS_MODULE, "'import.meta' needs 'module' to be es2020 or later");
    }

    void topLevelAwait(Node node) {
        TsError problem = node instanceof AwaitExpression
                ? StatementError.AWAIT_NEEDS_MODULE
                : node instanceof ForOfStatement
                        ? StatementError.FOR_AWAIT_NEEDS_MODULE
                        : StatementError.AWAIT_USING_NEEDS_MODULE;
        if (module.isNode() && isCommonJs)
            report.error(
                    Report.firstToken(node),
                    StatementError.AWAIT_IN_COMMON_JS,
                    "this file runs as CommonJS, which has no 'await' at the top level");
        else if (!module.hasTopLevelAwait() || options.target().isBefore(Target.ES2017))
            report.error(
                    Report.firstToken(node),
                    problem,
                    "'await' at the top level needs 'module' to be es2022 or later, and 'target' es2017 or later");
    }

    void check(ImportCall call) {
        if (isVerbatimCommonJs && module == ModuleKind.COMMONJS) refuseEcmaScript(call);
        else if (module == ModuleKind.ES2015)
            report.error(call, ModuleError.IMPORT_CALL_NEEDS_MODULE, "'import()' needs 'module' to be es2020 or later");
        else if (call.arguments().size() > 1 && !module.hasImportAttributes() && !module.isNode())
            report.error(
                    call.arguments().get(1),
                    ModuleError.IMPORT_OPTIONS_NEED_MODULE,
                    "'import()' takes options only where 'module' is esnext, preserve or one of Node's");
        if (call.arguments().size() < 2 || !(call.arguments().get(1) instanceof ObjectLiteral given)) return;
        for (Member member : given.members())
            if (member instanceof Named named && "assert".equals(Nodes.nameText(named.name())))
                warnOfAssert(Nodes.nameOrSelf(member).span());
    }

    void check(ImportTypeNode type) {
        ImportAttributes attributes = type.tree().attributesOf(type.module());
        if (attributes != null && attributes.saysAssert()) warnOfAssert(attributes.span());
    }

    void attributes(Statement statement, @Nullable StringLiteral specifier, boolean isTypeOnly) {
        ImportAttributes attributes =
                specifier == null ? null : statement.tree().attributesOf(specifier);
        if (attributes == null || (isTypeOnly && attributes.values().containsKey("resolution-mode"))) return;
        Span place = attributes.span();
        if (!module.hasImportAttributes())
            report.error(
                    place,
                    attributes.saysAssert() ? ModuleError.ASSERTIONS_NEED_MODULE : ModuleError.ATTRIBUTES_NEED_MODULE,
                    "import attributes need 'module' to be esnext, preserve, or node18 or later");
        else if (isCommonJs && module != ModuleKind.PRESERVE)
            report.error(
                    place,
                    ModuleError.ATTRIBUTES_IN_COMMON_JS,
                    "this import runs as a call of 'require', which takes no attributes");
        else if (isTypeOnly)
            report.error(
                    place,
                    ModuleError.ATTRIBUTES_ON_TYPE_IMPORT,
                    "an import of types takes no attribute but 'resolution-mode'");
        else if (attributes.saysAssert() && module.isNode() && module.requiresModules())
            report.error(place, ModuleError.IMPORT_ASSERTION, SAYS_ASSERT);
        else if (attributes.saysAssert()) warnOfAssert(place);
    }

    /** Like all that tsc 6 only deprecates, it still works. */
    private void warnOfAssert(Span place) {
        report.add(Diagnostic.warning(TsCode.INVALID_IMPORT, place, SAYS_ASSERT)
                .withTsc(ModuleError.IMPORT_ASSERTION.number()));
    }

    void check(ExportAssignment export) {
        if (!export.isExportEquals()) {
            if (isVerbatimCommonJs && !export.isAmbient()) refuseEcmaScript(export);
        } else if ((module.isEcmaScript() || module.isNode())
                && (export.isAmbient()
                        ? export.tree().file().path().endsWith(".mts") || (module.isNode() && isEcmaScript)
                        : !isCommonJs)) {
            report.error(
                    export,
                    ModuleError.EXPORT_EQUALS_IN_ES_MODULE,
                    "an ECMAScript module cannot use 'export ='; use 'export default'");
        } else if (module == ModuleKind.SYSTEM && !export.isAmbient()) {
            report.error(
                    export,
                    ModuleError.EXPORT_EQUALS_IN_SYSTEM,
                    "a System module cannot use 'export ='; use 'export default'");
        }
    }

    /** For one name that an import or an export list brings, with no {@code type} before it. */
    void alias(Node alias) {
        if (isVerbatimCommonJs && !alias.isAmbient() && !alias.tree().isJavaScript()) refuseEcmaScript(alias);
    }

    private void refuseEcmaScript(Node node) {
        TsError problem = node.tree().file().path().endsWith(".cts")
                ? ModuleError.VERBATIM_IN_CTS
                : ModuleError.VERBATIM_IN_COMMON_JS;
        report.error(
                node,
                problem,
                "this file runs as CommonJS, so with 'verbatimModuleSyntax' it cannot import or export as an ECMAScript module does");
    }

    void declaration(Statement statement, boolean inModule) {
        if (statement.isAmbient()) return;
        boolean becomesCommonJs = isCommonJs || module.compareTo(ModuleKind.ES2015) < 0;
        if (statement instanceof ClassDeclaration made
                && becomesCommonJs
                && "Object".equals(Nodes.nameText(made.name())))
            report.error(
                    statement,
                    NameError.CLASS_NAMED_OBJECT,
                    "CommonJS output calls the global 'Object', which a class of that name would hide");
        if (!(statement.parent() instanceof SourceFileNode)
                || !ModuleRules.emitsCode(statement)
                || statement.tree().isJavaScript()) return;
        if (isVerbatimCommonJs && statement.has(Modifiers.EXPORT) && !(statement instanceof ImportEqualsDeclaration))
            report.error(
                    Report.firstToken(statement),
                    ModuleError.VERBATIM_EXPORT_IN_COMMON_JS,
                    "this file runs as CommonJS, so with 'verbatimModuleSyntax' it exports values only by 'export ='");
        if (!becomesCommonJs || !inModule || options.has(Flag.NO_EMIT)) return;
        for (Node declared :
                statement instanceof VariableStatement variables ? variables.declarations() : List.of(statement)) {
            String name = declared instanceof Named named ? Nodes.nameText(named.name()) : null;
            if ("require".equals(name) || "exports".equals(name))
                report.error(
                        declared,
                        NameError.NAME_OF_COMMON_JS,
                        "CommonJS output needs the name '" + name + "' for itself");
        }
    }
}
