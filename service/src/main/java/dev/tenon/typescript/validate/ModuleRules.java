package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.DefaultImport;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.Token;
import java.util.List;

/** The rules on enums, namespaces, imports and exports. */
final class ModuleRules {
    private final Context cx;
    private final Program program;
    private final boolean isVerbatim;
    private final boolean isIsolated;

    ModuleRules(Context context) {
        cx = context;
        program = cx.program;
        isVerbatim = program.has(Flag.VERBATIM_MODULE_SYNTAX);
        isIsolated = isVerbatim || program.has(Flag.ISOLATED_MODULES);
    }

    void check(EnumDeclaration node) {
        for (EnumMember member : node.members()) {
            Object value = cx.declared.enums.value(member);
            Expression initializer = member.initializer();
            if (initializer == null) continue;
            Type type = cx.typer.typeOf(initializer);
            if (Nodes.skipParentheses(initializer) instanceof BinaryExpression shift
                    && isShift(shift.operator())
                    && cx.declared.enums.constant(shift.right()) instanceof Double bits
                    && Math.abs(bits) >= Integer.SIZE)
                cx.report.error(
                        shift,
                        DeclarationError.SHIFT_TOO_WIDE,
                        "a shift counts only up to 31 bits, so this shifts by "
                                + (bits.longValue() & (Integer.SIZE - 1)));
            if (value == null && !node.has(Modifiers.CONST | Modifiers.AMBIENT))
                cx.require(
                        type,
                        cx.types.number,
                        initializer,
                        DeclarationError.ENUM_VALUE_NOT_NUMBER,
                        () -> "a computed enum member must be a number, but this is " + cx.quoted(type));
        }
        Symbol symbol = program.symbolOf(node);
        if (symbol.declarations().size() < 2 || !cx.isFirst(Kind.ENUM_DECLARATION, symbol)) return;
        symbol.declarations().stream()
                .filter(EnumDeclaration.class::isInstance)
                .flatMap(part -> ((EnumDeclaration) part).members().stream().limit(1))
                .filter(first -> first.initializer() == null)
                .skip(1)
                .forEach(first -> cx.report.error(
                        first,
                        DeclarationError.ENUM_COUNTED_TWICE,
                        Report.quoted(first) + " needs a value, as another part of the enum already counts from 0"));
    }

    private static boolean isShift(Token operator) {
        return operator == Token.SHIFT_LEFT || operator == Token.SHIFT_RIGHT || operator == Token.SHIFT_RIGHT_UNSIGNED;
    }

    void check(ModuleDeclaration node) {
        Symbol symbol = program.symbolOf(node);
        if (!ModuleGrammar.isNamespace(node)) exports(symbol);
        if (isIsolated
                && !node.isAmbient()
                && node.parent() instanceof SourceFileNode
                && program.fileOf(node).module() == null
                && emitsCode(node))
            cx.report.error(
                    node,
                    DeclarationError.GLOBAL_NAMESPACE_ISOLATED,
                    "a global namespace cannot hold values when files are compiled one by one");
        if (node.isAmbient()
                || !symbol.has(Meaning.CLASS | Meaning.FUNCTION)
                || !symbol.has(Meaning.VALUE_MODULE)
                || !emitsCode(node)) return;
        for (Node other : symbol.declarations()) {
            if (other.isAmbient()
                    || !(other instanceof ClassDeclaration
                            || (other instanceof FunctionDeclaration function && function.body() != null))) continue;
            if (!other.tree().equals(node.tree()))
                cx.report.error(
                        node,
                        NameError.NAMESPACE_IN_OTHER_FILE,
                        "a namespace must be in the file of the class or function that it merges with");
            else if (node.start() < other.start())
                cx.report.error(
                        node,
                        NameError.NAMESPACE_BEFORE_OWNER,
                        "a namespace must come after the class or function that it merges with");
            return;
        }
    }

    static boolean emitsCode(Statement statement) {
        return switch (statement.kind()) {
            case INTERFACE_DECLARATION, TYPE_ALIAS_DECLARATION -> false;
            case IMPORT_EQUALS_DECLARATION -> statement.has(Modifiers.EXPORT);
            case ENUM_DECLARATION -> !statement.has(Modifiers.CONST);
            case MODULE_DECLARATION ->
                ((ModuleDeclaration) statement).statements().stream().anyMatch(ModuleRules::emitsCode);
            default -> true;
        };
    }

    void exports(Symbol module) {
        if (!cx.isFirst(Kind.MODULE_DECLARATION, module)) return;
        Symbol whole = module.exports().get(Symbol.EXPORT_EQUALS);
        if (module.declarations().get(0).tree().isCommonJs()) return;
        if (whole != null
                && module.exports().size() > 1
                && !whole.declarations().get(0).tree().isJavaScript())
            cx.report.error(
                    whole.declarations().get(0),
                    ModuleError.EXPORT_BESIDE_EXPORT_EQUALS,
                    "a module with 'export =' cannot export anything else");
        for (Symbol export : module.exports().values()) {
            if (export.declarations().size() < 2 || export.has(Meaning.NAMESPACE)) continue;
            List<Node> defining = export.declarations().stream()
                    .filter(node -> !(node instanceof FunctionDeclaration function) || function.body() != null)
                    .toList();
            long count = defining.stream()
                    .filter(node -> !(node instanceof InterfaceDeclaration))
                    .count();
            if (count <= (export.has(Meaning.TYPE_ALIAS) ? 2 : 1)
                    || defining.stream().allMatch(FunctionDeclaration.class::isInstance)) continue;
            for (Node node : defining)
                cx.report.error(node, ModuleError.EXPORTED_TWICE, "'" + export.name() + "' is exported more than once");
        }
    }

    /** What a module assigns as a whole has names to pass on only if it is a namespace. */
    void check(ExportDeclaration export) {
        StringLiteral specifier = export.module();
        Symbol module = specifier == null || !export.specifiers().isEmpty() ? null : program.modules.resolve(specifier);
        if (specifier != null
                && module != null
                && module.exports().containsKey(Symbol.EXPORT_EQUALS)
                && !module.declarations().get(0).tree().isJavaScript())
            cx.report.error(
                    specifier,
                    ModuleError.STAR_EXPORT_OF_VALUE,
                    "'" + specifier.value() + "' uses 'export =', so 'export *' cannot pass it on");
    }

    void alias(Node node) {
        Symbol symbol = program.symbolOf(node);
        if (!symbol.has(Meaning.ALIAS) || symbol.equals(program.unknown)) return;
        Symbol target = program.aliases.target(symbol);
        if (target.equals(program.unknown)) return;
        if (target.has(Meaning.PROPERTY)) cx.declared.typeOf(target);
        if (node instanceof ImportEqualsDeclaration equals && !(equals.reference() instanceof StringLiteral))
            namespaceAlias(equals, target);
        int taken = symbol.meanings() | exportedTwinMeanings(node, symbol);
        for (int space : new int[] {Meaning.VALUE, Meaning.TYPE, Meaning.NAMESPACE}) {
            boolean isExport = node instanceof ExportSpecifier;
            if ((taken & space) == 0 || !target.has(space) || (target.equals(symbol) && !isExport)) continue;
            cx.report.error(
                    node,
                    isExport ? ModuleError.ALREADY_EXPORTED : NameError.IMPORT_ALSO_DECLARED,
                    Report.quoted(node)
                            + (isExport
                                    ? " is already exported by a declaration"
                                    : " is imported, and also declared here"));
            return;
        }
        boolean isType = program.aliases.resolve(target, Meaning.VALUE) == null;
        if (node.tree().isJavaScript() && !Aliases.isTypeOnly(node) && isType)
            cx.report.error(
                    node,
                    node instanceof ExportSpecifier
                            ? SyntaxError.TYPE_EXPORTED_IN_JAVASCRIPT
                            : SyntaxError.TYPE_IMPORTED_IN_JAVASCRIPT,
                    Report.quoted(node) + " is only a type, which JavaScript can name only in a doc comment");
        if (!isIsolated || node.isAmbient() || Aliases.isTypeOnly(node)) return;
        isolation(node, symbol, isType);
        if (!target.has(Meaning.VALUE) && (taken & Meaning.VALUE) != 0 && !(node instanceof ExportSpecifier))
            cx.report.error(
                    node,
                    ModuleError.TYPE_IMPORT_BESIDE_VALUE,
                    Report.quoted(node)
                            + " is also a value here, so its import needs 'type' when files are compiled one by one");
        if (isVerbatim
                && target.has(Meaning.CONST_ENUM)
                && target.declarations().get(0).isAmbient())
            cx.report.error(
                    node,
                    DeclarationError.AMBIENT_CONST_ENUM_ISOLATED,
                    "a declared const enum has no object to import");
    }

    private void namespaceAlias(ImportEqualsDeclaration alias, Symbol target) {
        if (target.has(Meaning.TYPE)) new NameGrammar(cx.report, false).typeName(alias, NameError.RESERVED_IMPORT_NAME);
        Node first = alias.reference();
        while (first instanceof QualifiedName dotted) first = dotted.left();
        Symbol nearest =
                target.has(Meaning.VALUE) ? program.names.findEntity(first, Meaning.VALUE | Meaning.NAMESPACE) : null;
        if (nearest != null && !nearest.has(Meaning.NAMESPACE))
            cx.report.error(
                    first,
                    ModuleError.NAMESPACE_HIDDEN,
                    "a nearer declaration of " + Report.quoted(first) + " hides the namespace");
    }

    /** An exported declaration is in its module's table, and an import of the same name in the scope's. */
    private int exportedTwinMeanings(Node node, Symbol symbol) {
        Symbol owner = node.parent() instanceof ExportDeclaration
                ? null
                : program.fileOf(node).scopeAt(node).owner();
        Symbol twin = owner == null ? null : owner.exports().get(symbol.name());
        return twin == null ? 0 : twin.meanings();
    }

    /** A compiler that sees one file at a time must be told which names are only types. */
    private void isolation(Node node, Symbol symbol, boolean isType) {
        Node restriction = program.aliases.typeOnlyDeclaration(symbol);
        if (!isType && restriction == null) return;
        TsError problem = null;
        if (node instanceof ExportSpecifier) {
            boolean isKnownHere = restriction != null && restriction.tree().equals(node.tree());
            if (isVerbatim || !isKnownHere)
                problem = isType ? ModuleError.TYPE_PASSED_ON_UNMARKED : ModuleError.TYPE_IMPORT_PASSED_ON_UNMARKED;
        } else if (isVerbatim && (node instanceof ImportSpecifier || node instanceof DefaultImport)) {
            problem = isType ? ModuleError.TYPE_IMPORTED_UNMARKED : ModuleError.TYPE_EXPORT_IMPORTED_UNMARKED;
        } else if (node instanceof ImportEqualsDeclaration && (isVerbatim || node.has(Modifiers.EXPORT))) {
            problem = isVerbatim ? ModuleError.TYPE_ALIASED_VERBATIM : ModuleError.TYPE_ALIAS_EXPORTED_ISOLATED;
        }
        if (problem == null) return;
        Diagnostic error = Report.of(
                node,
                problem,
                Report.quoted(node)
                        + " is only a type, so it needs 'type' before it when files are compiled one by one");
        cx.report.add(
                node instanceof DefaultImport || node instanceof ImportEqualsDeclaration
                        ? error
                        : error.withFix(
                                Fix.of("Add 'type'", node.tree().file().span(node.start(), node.start()), "type ")));
    }

    void check(ExportAssignment export) {
        Symbol symbol = program.symbolOf(export);
        if (!symbol.has(Meaning.ALIAS)) cx.declared.typeOf(symbol);
        Symbol target = symbol.has(Meaning.ALIAS) ? program.aliases.target(symbol) : symbol;
        boolean isValue = !target.equals(program.unknown) && target.has(Meaning.VALUE);
        boolean runsHere = !export.isExportEquals() && !export.isAmbient();
        if (isValue && (runsHere || !(export.expression() instanceof Identifier))) cx.typer.typeOf(export.expression());
        if (!isIsolated || export.isAmbient() || !(export.expression() instanceof Identifier name)) return;
        Symbol local = program.names.find(name, name.text(), Meaning.ANY);
        Node restriction = local == null ? null : program.aliases.typeOnlyDeclaration(local);
        boolean isType = !target.has(Meaning.VALUE);
        boolean isKnownHere = restriction != null
                ? restriction.tree().equals(export.tree())
                : local == null || !local.has(Meaning.ALIAS);
        if ((isType || restriction != null) && (isVerbatim || !isKnownHere))
            cx.report.error(
                    name,
                    isVerbatim ? exportedVerbatim(export, isType) : ModuleError.TYPE_EXPORTED_ISOLATED,
                    "this export needs a value, but " + Report.quoted(name) + " is only a type");
    }

    private static TsError exportedVerbatim(ExportAssignment export, boolean isType) {
        if (export.isExportEquals())
            return isType ? ModuleError.TYPE_ASSIGNED_AS_EXPORT : ModuleError.TYPE_IMPORT_ASSIGNED_AS_EXPORT;
        return isType ? ModuleError.TYPE_AS_DEFAULT_EXPORT : ModuleError.TYPE_IMPORT_AS_DEFAULT_EXPORT;
    }
}
