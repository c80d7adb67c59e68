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
import dev.tenon.typescript.syntax.TsCode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.VariableStatement;
import org.jspecify.annotations.Nullable;

/** Where each modifier may stand, in what order, and with which others. A declaration gets one error at most. */
final class ModifierGrammar {
    /** Why a modifier is wrong. Unless it is only out of order, removing it mends that. */
    private record Fault(int tsc, String message) {}

    private static final int OUT_OF_ORDER = 1029;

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
                Diagnostic error =
                        Report.of(TsCode.INVALID_MODIFIER, word, fault.tsc, "'" + word.text() + "' " + fault.message);

                report.add(fault.tsc == OUT_OF_ORDER ? error : error.withFix(removal(word)));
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
            return new Fault(1028, "follows another accessibility modifier");
        if ((bit & seen) != 0) return new Fault(1030, "is written twice");
        if (bit == DEFAULT && (seen & EXPORT) == 0) return new Fault(OUT_OF_ORDER, "must follow 'export'");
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
                    bit == DECLARE && excluded != ACCESSOR ? 1040 : 1243,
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
        return later == 0 ? null : new Fault(OUT_OF_ORDER, "must come before '" + Modifiers.spelling(later) + "'");
    }

    private static @Nullable Fault misplaced(Node node, int bit) {
        if (node instanceof TypeParameter) return onTypeParameter(node.parent(), bit);
        if (bit == IN || bit == OUT) return new Fault(1274, "is only for type parameters");
        if (node instanceof Parameter parameter) return onParameter(parameter, bit);
        if (node instanceof Statement) return onStatement(node, bit);
        if (!(node instanceof Member)) return null;
        if (node.parent() instanceof ClassLike) return onClassMember(node, bit);
        if (node.parent() instanceof ObjectLiteral)
            return unless(bit == ASYNC && node instanceof MethodDeclaration, 1042, "cannot stand in an object literal");
        if (bit == READONLY) return onReadonly(node);
        return new Fault(
                node.kind() == Kind.INDEX_SIGNATURE ? 1071 : 1070,
                "cannot stand on a member of an interface or object type");
    }

    private static @Nullable Fault unless(boolean allowed, int tsc, String message) {
        return allowed ? null : new Fault(tsc, message);
    }

    private static @Nullable Fault onReadonly(Node node) {
        return unless(
                node instanceof PropertyDeclaration || node.kind() == Kind.INDEX_SIGNATURE,
                1024,
                "is only for properties and index signatures");
    }

    private static @Nullable Fault onTypeParameter(Node owner, int bit) {
        return switch (bit) {
            case CONST ->
                unless(
                        owner instanceof FunctionLike || owner instanceof ClassLike,
                        1277,
                        "is only for the type parameters of functions and classes");
            case IN, OUT ->
                unless(
                        owner instanceof Generic && !(owner instanceof FunctionLike),
                        1274,
                        "is only for the type parameters of classes, interfaces and aliases");
            default -> new Fault(1273, "cannot stand on a type parameter");
        };
    }

    private static @Nullable Fault onParameter(Parameter parameter, int bit) {
        if ((bit & Modifiers.PARAMETER_PROPERTY) == 0) return new Fault(1090, "cannot stand on a parameter");
        if (!(parameter.parent() instanceof ConstructorDeclaration constructor) || constructor.body() == null)
            return new Fault(2369, "declares a property, which only the parameters of a constructor with a body can");
        if (parameter.name() instanceof BindingPattern) return new Fault(1187, "cannot make a property of a pattern");
        return unless(!parameter.has(Modifiers.REST), 1317, "cannot make a property of a rest parameter");
    }

    private static @Nullable Fault onStatement(Node node, int bit) {
        Node parent = node.parent();
        boolean isTop = parent instanceof SourceFileNode || parent instanceof ModuleDeclaration;
        if (!isTop && bit != ASYNC && bit != ABSTRACT && bit != CONST)
            return new Fault(1184, "is only for the top level of a file or namespace");
        if (node instanceof ImportDeclaration || node instanceof ExportDeclaration || node instanceof ExportAssignment)
            return new Fault(
                    node instanceof ImportDeclaration ? 1191 : node instanceof ExportDeclaration ? 1193 : 1120,
                    "cannot stand on an import or export");
        if (node instanceof VariableStatement variables && VariableGrammar.isUsing(variables.variableKind()))
            return new Fault(1491, "cannot stand on a 'using' declaration");
        return switch (bit) {
            case EXPORT ->
                unless(
                        !(node instanceof ModuleDeclaration module)
                                || (module.name() instanceof Identifier && !module.isGlobal()),
                        2668,
                        "cannot stand on an ambient module");
            case CONST -> null;
            case DEFAULT ->
                unless(!ModuleGrammar.isNamespace(parent), 1319, "exports are only for modules, not namespaces");
            case DECLARE ->
                node instanceof ImportEqualsDeclaration
                        ? new Fault(1079, "cannot stand on an import")
                        : unless(
                                !(parent instanceof ModuleDeclaration && parent.isAmbient()),
                                1038,
                                "is not needed where all is already declared");
            case ABSTRACT -> unless(node instanceof ClassDeclaration, 1242, "is only for classes and their members");
            case ASYNC -> onAsync(node, node instanceof FunctionDeclaration);
            case READONLY -> onReadonly(node);
            default -> new Fault(bit == ACCESSOR ? 1275 : 1044, "is only for the members of a class");
        };
    }

    private static @Nullable Fault onAsync(Node node, boolean isFunction) {
        if (node.isAmbient()) return new Fault(1040, "cannot stand in an ambient declaration");
        return unless(isFunction, 1042, "is only for functions and methods");
    }

    private static @Nullable Fault onClassMember(Node node, int bit) {
        if (node instanceof StaticBlock) return unless(bit == STATIC, 1184, "cannot stand on a static block");
        if (node.kind() == Kind.INDEX_SIGNATURE)
            return unless(bit == STATIC || bit == READONLY, 1071, "cannot stand on an index signature");
        if (node instanceof ConstructorDeclaration && (bit & (STATIC | OVERRIDE | ASYNC)) != 0)
            return new Fault(1089, "cannot stand on a constructor");
        if (Nodes.nameOrSelf(node) instanceof PrivateName && (bit & (ACCESSIBILITY | DECLARE | ABSTRACT)) != 0)
            return new Fault((bit & ACCESSIBILITY) != 0 ? 18010 : 18019, "cannot stand on a '#' member");
        return switch (bit) {
            case CONST -> new Fault(1248, "cannot stand on a class member; use 'readonly'");
            case EXPORT, DEFAULT -> new Fault(1031, "cannot stand on a class member");
            case DECLARE -> unless(node instanceof PropertyDeclaration, 1031, "is only for properties here");
            case ACCESSOR -> unless(node instanceof PropertyDeclaration, 1275, "is only for properties");
            case READONLY -> onReadonly(node);
            case ASYNC -> onAsync(node, node instanceof MethodDeclaration);
            case ABSTRACT ->
                node instanceof ConstructorDeclaration
                        ? new Fault(1242, "cannot stand on a constructor")
                        : unless(
                                node.parent().has(ABSTRACT),
                                node instanceof PropertyDeclaration ? 1253 : 1244,
                                "members need an abstract class");
            default -> null;
        };
    }
}
