package dev.tenon.typescript.program;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Scope;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.GlobalExportDeclaration;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words the errors for names that mean nothing, or the wrong thing, where they stand. */
final class MissingNames {
    private static final Set<String> PRIMITIVES =
            Set.of("any", "bigint", "boolean", "never", "number", "object", "string", "symbol", "unknown");
    private static final Set<String> IN_DOM = Set.of(
            "document",
            "window",
            "fetch",
            "setTimeout",
            "setInterval",
            "clearTimeout",
            "URL",
            "HTMLElement",
            "localStorage");
    private static final Set<String> IN_NODE = Set.of("process", "require", "Buffer", "module", "NodeJS");

    private static final int MOST_SCANNED = 3000;

    private final Program program;

    MissingNames(Program program) {
        this.program = program;
    }

    void name(Identifier name, int meaning) {
        String text = name.text();
        Diagnostic wrong = wrongMeaning(name, meaning);
        if (wrong != null) {
            program.report(wrong);
            return;
        }
        boolean asValue = (meaning & Meaning.VARIABLE) != 0;
        boolean asType = !asValue && (meaning & Meaning.INTERFACE) != 0;
        String message = "there is no " + (asValue ? "" : asType ? "type " : "namespace ") + "'" + text + "' here";
        TsError problem =
                asValue ? NameError.UNKNOWN_NAME : asType ? NameError.UNKNOWN_TYPE : NameError.UNKNOWN_NAMESPACE;
        String nearest = null;
        if (IN_DOM.contains(text)) {
            message += "; add \"dom\" to the option 'lib' if this runs in a browser";
            problem = asValue && text.equals("document") ? NameError.NAME_NEEDS_DOM : problem;
        } else if (IN_NODE.contains(text)) {
            message += "; add @types/node to the bundle if this runs in Node.js";
            problem = asValue ? NameError.NAME_NEEDS_NODE : asType ? NameError.TYPE_NEEDS_NODE : problem;
        } else if (asValue && isMemberOfEnclosingClass(name)) {
            program.report(
                    TsError.at(name.span(), NameError.NAME_NEEDS_THIS, message).suggesting("this." + text));
            return;
        } else if (!program.isFull()) {
            nearest = nearest(name, meaning, asType);
        }
        if (nearest != null)
            problem =
                    asValue ? NameError.NAME_MISSPELT : asType ? NameError.TYPE_MISSPELT : NameError.NAMESPACE_MISSPELT;
        else if (name.parent() instanceof ShorthandProperty) problem = NameError.UNKNOWN_SHORTHAND;
        program.report(TsError.at(name.span(), problem, message).suggesting(nearest));
    }

    private @Nullable Diagnostic wrongMeaning(Identifier name, int meaning) {
        String quoted = "'" + name.text() + "'";
        Symbol other = program.names.find(name, name.text(), Meaning.ANY);
        Symbol target = other == null ? null : program.aliases.resolve(other);
        boolean isType = target == null ? PRIMITIVES.contains(name.text()) : target.has(Meaning.TYPE);
        if ((meaning & Meaning.VARIABLE) != 0) {
            if (name.parent() instanceof ExportSpecifier)
                return isType
                        ? wrong(name, NameError.BUILT_IN_EXPORTED, quoted + " is built in, and cannot be exported")
                        : null;
            if (isType && name.parent() instanceof HeritageType && target != null)
                return wrong(
                        name,
                        NameError.INTERFACE_AS_BASE_CLASS,
                        quoted + " is only a type, so a class can implement it but not extend it");
            if (isType)
                return wrong(name, NameError.TYPE_AS_VALUE, quoted + " is only a type, and is used here as a value");
            return target == null
                    ? null
                    : wrong(
                            name,
                            NameError.TYPE_NAMESPACE_AS_VALUE,
                            "the namespace " + quoted + " holds only types, and is used here as a value");
        }
        if (target == null && isType && name.parent() instanceof HeritageType heritage) {
            boolean implemented = heritage.parent() instanceof ClassLike;
            String message = quoted + " is a primitive, which cannot be " + (implemented ? "implemented" : "extended");
            return TsError.at(
                    name.span(),
                    implemented ? ClassError.PRIMITIVE_IMPLEMENTED : ClassError.PRIMITIVE_EXTENDED,
                    message);
        }
        if (target == null) return null;
        if ((meaning & Meaning.INTERFACE) == 0) {
            if (!isType) return null;
            Diagnostic error =
                    wrong(name, NameError.TYPE_AS_NAMESPACE, quoted + " is a type, and is used here as a namespace");
            if (!(name.parent() instanceof QualifiedName dotted)) return error;
            String indexed = name.text() + "[\"" + dotted.right().text() + "\"]";
            return error.withFix(Fix.changeTo(dotted.span(), indexed));
        }
        if (target.has(Meaning.MODULE) && !target.has(Meaning.FUNCTION | Meaning.VARIABLE))
            return wrong(name, NameError.NAMESPACE_AS_TYPE, quoted + " is a namespace, and is used here as a type");
        return valueAsType(name, name.text());
    }

    private static Diagnostic valueAsType(Node name, String text) {
        Diagnostic error =
                wrong(name, NameError.VALUE_AS_TYPE, "'" + text + "' is a value, and is used here as a type");
        return name.parent() instanceof TypeReferenceNode ? error.suggesting("typeof " + text) : error;
    }

    private static Diagnostic wrong(Node name, TsError problem, String message) {
        return TsError.at(name.span(), problem, message);
    }

    private boolean isMemberOfEnclosingClass(Identifier name) {
        for (Scope scope = program.fileOf(name).scopeAt(name); scope != null; scope = scope.parent()) {
            Node node = scope.node();
            if (scope.role() != Scope.Role.SIGNATURE || node instanceof ArrowFunction) continue;
            return node.parent() instanceof ClassLike
                    && !node.has(Modifiers.STATIC)
                    && program.symbolOf(node.parent()).members().containsKey(name.text());
        }
        return false;
    }

    private @Nullable String nearest(Identifier name, int meaning, boolean asType) {
        List<String> candidates = new ArrayList<>(asType ? PRIMITIVES : Set.of());
        for (Scope scope = program.fileOf(name).scopeAt(name); scope != null; scope = program.names.outside(scope)) {
            addCandidates(scope.names(), name.text(), meaning, candidates);
            Symbol owner = scope.owner();
            if (owner != null) addCandidates(program.merged(owner).exports(), name.text(), meaning, candidates);
        }
        String nearest = Spelling.nearest(name.text(), candidates);
        if (nearest != null) return nearest;
        candidates.clear();
        for (Map<String, Symbol> table : program.globalTables(name))
            addCandidates(table, name.text(), meaning, candidates);
        return Spelling.nearest(name.text(), candidates);
    }

    private void addCandidates(Map<String, Symbol> table, String name, int meaning, List<String> candidates) {
        program.budget().spend(Math.min(table.size(), MOST_SCANNED) / 4);
        int scanned = 0;
        for (Map.Entry<String, Symbol> entry : table.entrySet()) {
            if (++scanned > MOST_SCANNED) break;
            boolean isNear = Math.abs(entry.getKey().length() - name.length()) <= name.length() / 3 + 1;
            if (isNear
                    && entry.getValue().has(meaning | Meaning.ALIAS)
                    && !entry.getValue().isExternalModule()) candidates.add(entry.getKey());
        }
    }

    void member(Symbol container, Identifier name, int meaning) {
        Node whole = name.parent();
        boolean asType = (meaning & Meaning.VARIABLE) == 0 && (meaning & Meaning.INTERFACE) != 0;
        if (asType
                && whole instanceof QualifiedName
                && program.names.findMember(container, name.text(), Meaning.VALUE & ~Meaning.VALUE_MODULE) != null) {
            program.report(valueAsType(whole, whole.span().text()));
            return;
        }
        List<String> candidates = new ArrayList<>();
        if (!program.isFull()) addCandidates(program.modules.exportsOf(container), name.text(), meaning, candidates);
        String nearest = Spelling.nearest(name.text(), candidates);
        String message = "'" + container.name().replace("\"", "") + "' exports no " + (asType ? "type " : "") + "'"
                + name.text() + "'";
        program.report(TsError.at(
                        name.span(),
                        nearest == null ? ModuleError.UNKNOWN_NAMESPACE_MEMBER : ModuleError.EXPORT_MISSPELT,
                        message)
                .suggesting(nearest));
    }

    boolean isOutOfReach(Scope.Role role) {
        return role == Scope.Role.STATIC_MEMBER
                || role == Scope.Role.COMPUTED_NAME
                || role == Scope.Role.BASE_EXPRESSION;
    }

    void outOfReach(Node place, Scope.Role role) {
        String user = role == Scope.Role.STATIC_MEMBER
                ? "a static member"
                : role == Scope.Role.COMPUTED_NAME ? "a computed name" : "the base class expression";
        TsError problem = role == Scope.Role.STATIC_MEMBER
                ? TypeError.TYPE_PARAMETER_IN_STATIC
                : role == Scope.Role.COMPUTED_NAME
                        ? TypeError.TYPE_PARAMETER_IN_COMPUTED_NAME
                        : TypeError.TYPE_PARAMETER_IN_BASE;
        program.error(place, problem, user + " cannot use the type parameters of the declaration around it");
    }

    void checkUmdUse(Node place, Symbol global, int meaning) {
        if (meaning != Meaning.VALUE || global.declaration(GlobalExportDeclaration.class) == null) return;
        if (program.has(Flag.ALLOW_UMD_GLOBAL_ACCESS) || program.fileOf(place).module() == null) return;
        program.error(
                place,
                ModuleError.UMD_GLOBAL_IN_MODULE,
                "'" + global.name() + "' is a global only in scripts; a module must import it");
    }
}
