package dev.tenon.typescript.validate;

import static dev.tenon.typescript.syntax.Modifiers.ABSTRACT;
import static dev.tenon.typescript.syntax.Modifiers.ACCESSIBILITY;
import static dev.tenon.typescript.syntax.Modifiers.ACCESSOR;
import static dev.tenon.typescript.syntax.Modifiers.ASYNC;
import static dev.tenon.typescript.syntax.Modifiers.CONST;
import static dev.tenon.typescript.syntax.Modifiers.DECLARE;
import static dev.tenon.typescript.syntax.Modifiers.DEFAULT;
import static dev.tenon.typescript.syntax.Modifiers.EXPORT;
import static dev.tenon.typescript.syntax.Modifiers.IN;
import static dev.tenon.typescript.syntax.Modifiers.OUT;
import static dev.tenon.typescript.syntax.Modifiers.OVERRIDE;
import static dev.tenon.typescript.syntax.Modifiers.PRIVATE;
import static dev.tenon.typescript.syntax.Modifiers.PROTECTED;
import static dev.tenon.typescript.syntax.Modifiers.PUBLIC;
import static dev.tenon.typescript.syntax.Modifiers.READONLY;
import static dev.tenon.typescript.syntax.Modifiers.STATIC;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.VariableStatement;
import org.jspecify.annotations.Nullable;

/** Where each modifier may stand, in what order, and with which others. A declaration gets one error at most. */
final class ModifierGrammar {
    /** Why a modifier is wrong. Unless it is only out of order, removing it mends that. */
    private record Fault(TsError problem, String message) {}

    private final Report report;

    ModifierGrammar(Report report) {
        this.report = report;
    }

    void check(Node node) {
        int seen = 0;
        for (Modifiers.Written written : Modifiers.written(node)) {
            Fault fault = amongOthers(written.bit(), seen);
            if (fault == null) fault = misplaced(node, written.bit());
            if (fault != null) {
                Span word = written.span();
                Diagnostic error = Report.of(word, fault.problem, "'" + word.text() + "' " + fault.message);

                report.add(
                        fault.problem == DeclarationError.MODIFIER_OUT_OF_ORDER ? error : error.withFix(removal(word)));
                return;
            }
            seen |= written.bit();
        }
    }

    static Fix removal(Span word) {
        return Fix.of(
                "Remove '" + word.text() + "'",
                word.file().span(word.start(), word.end() + (word.file().text().startsWith(" ", word.end()) ? 1 : 0)),
                "");
    }

    private static @Nullable Fault amongOthers(int bit, int seen) {
        if ((bit & ACCESSIBILITY) != 0 && (seen & ACCESSIBILITY) != 0)
            return new Fault(DeclarationError.SECOND_ACCESSIBILITY, "follows another accessibility modifier");
        if ((bit & seen) != 0) return new Fault(DeclarationError.MODIFIER_REPEATED, "is written twice");
        if (bit == DEFAULT && (seen & EXPORT) == 0)
            return new Fault(DeclarationError.MODIFIER_OUT_OF_ORDER, "must follow 'export'");
        int excluded = seen
                & switch (bit) {
                    case PRIVATE, STATIC -> ABSTRACT;
                    case ABSTRACT -> PRIVATE | STATIC | ASYNC;
                    case ASYNC -> ABSTRACT;
                    case OVERRIDE -> DECLARE;
                    case DECLARE -> OVERRIDE | ACCESSOR | ASYNC;
                    case ACCESSOR -> READONLY | DECLARE;
                    case READONLY -> ACCESSOR;
                    default -> 0;
                };
        if (excluded != 0)
            return new Fault(
                    bit == DECLARE && excluded != ACCESSOR
                            ? DeclarationError.MODIFIER_IN_AMBIENT
                            : DeclarationError.MODIFIERS_CONFLICT,
                    "cannot be used with '" + Modifiers.spelling(excluded) + "'");
        int later = seen
                & switch (bit) {
                    case PUBLIC, PROTECTED, PRIVATE -> STATIC | ABSTRACT | OVERRIDE | READONLY | ACCESSOR | ASYNC;
                    case STATIC -> OVERRIDE | READONLY | ACCESSOR | ASYNC;
                    case ABSTRACT -> OVERRIDE | ACCESSOR;
                    case OVERRIDE -> READONLY | ACCESSOR | ASYNC;
                    case EXPORT -> DECLARE | ABSTRACT | ASYNC;
                    case IN -> OUT;
                    default -> 0;
                };
        return later == 0
                ? null
                : new Fault(
                        DeclarationError.MODIFIER_OUT_OF_ORDER, "must come before '" + Modifiers.spelling(later) + "'");
    }

    private static @Nullable Fault misplaced(Node node, int bit) {
        if (node instanceof TypeParameter) return onTypeParameter(node.parent(), bit);
        if (bit == IN || bit == OUT)
            return new Fault(DeclarationError.MISPLACED_VARIANCE, "is only for type parameters");
        if (node instanceof Parameter parameter) return onParameter(parameter, bit);
        if (node instanceof Statement) return onStatement(node, bit);
        if (!(node instanceof Member)) return null;
        if (node.parent() instanceof ClassLike) return onClassMember(node, bit);
        if (node.parent() instanceof ObjectLiteral)
            return unless(
                    bit == ASYNC && node instanceof MethodDeclaration,
                    DeclarationError.MODIFIER_NOT_ALLOWED,
                    "cannot stand in an object literal");
        if (bit == READONLY) return onReadonly(node);
        return new Fault(
                node.kind() == Kind.INDEX_SIGNATURE
                        ? DeclarationError.MODIFIER_ON_INDEX_SIGNATURE
                        : DeclarationError.MODIFIER_ON_TYPE_MEMBER,
                "cannot stand on a member of an interface or object type");
    }

    private static @Nullable Fault unless(boolean allowed, TsError problem, String message) {
        return allowed ? null : new Fault(problem, message);
    }

    private static @Nullable Fault onReadonly(Node node) {
        return unless(
                node instanceof PropertyDeclaration || node.kind() == Kind.INDEX_SIGNATURE,
                DeclarationError.MISPLACED_READONLY,
                "is only for properties and index signatures");
    }

    private static @Nullable Fault onTypeParameter(Node owner, int bit) {
        return switch (bit) {
            case CONST ->
                unless(
                        owner instanceof FunctionLike || owner instanceof ClassLike,
                        DeclarationError.MISPLACED_CONST,
                        "is only for the type parameters of functions and classes");
            case IN, OUT ->
                unless(
                        owner instanceof Generic && !(owner instanceof FunctionLike),
                        DeclarationError.MISPLACED_VARIANCE,
                        "is only for the type parameters of classes, interfaces and aliases");
            default -> new Fault(DeclarationError.MODIFIER_ON_TYPE_PARAMETER, "cannot stand on a type parameter");
        };
    }

    private static @Nullable Fault onParameter(Parameter parameter, int bit) {
        if ((bit & Modifiers.PARAMETER_PROPERTY) == 0)
            return new Fault(DeclarationError.MODIFIER_ON_PARAMETER, "cannot stand on a parameter");
        if (!(parameter.parent() instanceof ConstructorDeclaration constructor) || constructor.body() == null)
            return new Fault(
                    DeclarationError.MISPLACED_PARAMETER_PROPERTY,
                    "declares a property, which only the parameters of a constructor with a body can");
        if (parameter.name() instanceof BindingPattern)
            return new Fault(DeclarationError.PATTERN_AS_PROPERTY, "cannot make a property of a pattern");
        return unless(
                !parameter.has(Modifiers.REST),
                DeclarationError.REST_AS_PROPERTY,
                "cannot make a property of a rest parameter");
    }

    private static @Nullable Fault onStatement(Node node, int bit) {
        Node parent = node.parent();
        boolean isTop = parent instanceof SourceFileNode || parent instanceof ModuleDeclaration;
        if (!isTop && bit != ASYNC && bit != ABSTRACT && bit != CONST)
            return new Fault(
                    DeclarationError.MODIFIER_BELOW_TOP_LEVEL, "is only for the top level of a file or namespace");
        if (node instanceof ImportDeclaration || node instanceof ExportDeclaration || node instanceof ExportAssignment)
            return new Fault(
                    node instanceof ImportDeclaration
                            ? DeclarationError.MODIFIER_ON_IMPORT
                            : node instanceof ExportDeclaration
                                    ? DeclarationError.MODIFIER_ON_EXPORT
                                    : DeclarationError.MODIFIER_ON_EXPORT_ASSIGNMENT,
                    "cannot stand on an import or export");
        if (node instanceof VariableStatement variables && VariableGrammar.isUsing(variables.variableKind()))
            return new Fault(DeclarationError.MODIFIER_ON_USING, "cannot stand on a 'using' declaration");
        return switch (bit) {
            case EXPORT ->
                unless(
                        !(node instanceof ModuleDeclaration module)
                                || (module.name() instanceof Identifier && !module.isGlobal()),
                        DeclarationError.AMBIENT_MODULE_EXPORTED,
                        "cannot stand on an ambient module");
            case CONST -> null;
            case DEFAULT ->
                unless(
                        !ModuleGrammar.isNamespace(parent),
                        DeclarationError.DEFAULT_IN_NAMESPACE,
                        "exports are only for modules, not namespaces");
            case DECLARE ->
                node instanceof ImportEqualsDeclaration
                        ? new Fault(DeclarationError.DECLARE_ON_IMPORT, "cannot stand on an import")
                        : unless(
                                !(parent instanceof ModuleDeclaration && parent.isAmbient()),
                                DeclarationError.REDUNDANT_DECLARE,
                                "is not needed where all is already declared");
            case ABSTRACT ->
                unless(
                        node instanceof ClassDeclaration,
                        DeclarationError.MISPLACED_ABSTRACT,
                        "is only for classes and their members");
            case ASYNC -> onAsync(node, node instanceof FunctionDeclaration);
            case READONLY -> onReadonly(node);
            default ->
                new Fault(
                        bit == ACCESSOR
                                ? DeclarationError.MISPLACED_ACCESSOR
                                : DeclarationError.MEMBER_MODIFIER_ON_STATEMENT,
                        "is only for the members of a class");
        };
    }

    private static @Nullable Fault onAsync(Node node, boolean isFunction) {
        if (node.isAmbient())
            return new Fault(DeclarationError.MODIFIER_IN_AMBIENT, "cannot stand in an ambient declaration");
        return unless(isFunction, DeclarationError.MODIFIER_NOT_ALLOWED, "is only for functions and methods");
    }

    private static @Nullable Fault onClassMember(Node node, int bit) {
        if (node instanceof StaticBlock)
            return unless(bit == STATIC, DeclarationError.MODIFIER_BELOW_TOP_LEVEL, "cannot stand on a static block");
        if (node.kind() == Kind.INDEX_SIGNATURE)
            return unless(
                    bit == STATIC || bit == READONLY,
                    DeclarationError.MODIFIER_ON_INDEX_SIGNATURE,
                    "cannot stand on an index signature");
        if (node instanceof ConstructorDeclaration && (bit & (STATIC | OVERRIDE | ASYNC)) != 0)
            return new Fault(DeclarationError.MODIFIER_ON_CONSTRUCTOR, "cannot stand on a constructor");
        if (Nodes.nameOrSelf(node) instanceof PrivateName && (bit & (ACCESSIBILITY | DECLARE | ABSTRACT)) != 0)
            return new Fault(
                    (bit & ACCESSIBILITY) != 0
                            ? DeclarationError.ACCESSIBILITY_ON_PRIVATE_NAME
                            : DeclarationError.MODIFIER_ON_PRIVATE_NAME,
                    "cannot stand on a '#' member");
        return switch (bit) {
            case CONST -> new Fault(DeclarationError.CONST_ON_MEMBER, "cannot stand on a class member; use 'readonly'");
            case EXPORT, DEFAULT -> new Fault(DeclarationError.MODIFIER_ON_MEMBER, "cannot stand on a class member");
            case DECLARE ->
                unless(
                        node instanceof PropertyDeclaration,
                        DeclarationError.MODIFIER_ON_MEMBER,
                        "is only for properties here");
            case ACCESSOR ->
                unless(
                        node instanceof PropertyDeclaration,
                        DeclarationError.MISPLACED_ACCESSOR,
                        "is only for properties");
            case READONLY -> onReadonly(node);
            case ASYNC -> onAsync(node, node instanceof MethodDeclaration);
            case ABSTRACT ->
                node instanceof ConstructorDeclaration
                        ? new Fault(DeclarationError.MISPLACED_ABSTRACT, "cannot stand on a constructor")
                        : unless(
                                node.parent().has(ABSTRACT),
                                node instanceof PropertyDeclaration
                                        ? DeclarationError.ABSTRACT_PROPERTY_IN_CONCRETE_CLASS
                                        : DeclarationError.ABSTRACT_METHOD_IN_CONCRETE_CLASS,
                                "members need an abstract class");
            default -> null;
        };
    }
}
