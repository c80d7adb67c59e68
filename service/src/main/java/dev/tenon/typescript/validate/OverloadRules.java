package dev.tenon.typescript.validate;

import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SourceFileNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Overloads stand together, agree in their modifiers, and end in one implementation that fits them all. */
final class OverloadRules {
    private final Context cx;

    OverloadRules(Context context) {
        cx = context;
    }

    void check(Symbol symbol) {
        if (!cx.isFirst(this, symbol)) return;
        List<Node> declarations = symbol.declarations();
        if (declarations.size() == 1 && (declarations.get(0).isAmbient() || hasBody(declarations.get(0)))) return;
        check(declarations.stream().filter(FunctionLike.class::isInstance).toList());
        if (symbol.has(Meaning.FUNCTION)
                && declarations.stream().anyMatch(node -> node instanceof ClassDeclaration && !node.isAmbient())) {
            for (Node node : declarations) {
                if (node instanceof ClassDeclaration || node instanceof FunctionDeclaration)
                    cx.report.error(
                            node,
                            node instanceof ClassDeclaration
                                    ? NameError.CLASS_BESIDE_FUNCTION
                                    : NameError.FUNCTION_BESIDE_CLASS,
                            Report.quoted(node) + " is both a function and a class");
            }
        }
    }

    private static boolean hasBody(Node function) {
        return function instanceof FunctionLike like && like.body() != null;
    }

    private static boolean isOnlyDeclared(Node function) {
        return function.isAmbient() || FunctionGrammar.isTypeMember(function);
    }

    void check(List<Node> functions) {
        List<Node> bodies = functions.stream().filter(OverloadRules::hasBody).toList();
        List<Node> written =
                functions.stream().filter(node -> !isOnlyDeclared(node)).toList();
        for (int i = 0; i < written.size(); i++) {
            Node node = written.get(i);
            if (hasBody(node) || node.has(Modifiers.DOC)) continue;
            Node next = i + 1 < written.size() ? written.get(i + 1) : null;
            boolean isMissing = next == null
                    ? !node.has(Modifiers.ABSTRACT | Modifiers.OPTIONAL)
                    : next.parent().equals(node.parent()) && !next.equals(nextSibling(node));
            if (isMissing) missingImplementation(node);
        }
        if (bodies.size() > 1) {
            for (Node node : functions)
                cx.report.error(
                        node,
                        node instanceof ConstructorDeclaration
                                ? DeclarationError.SECOND_CONSTRUCTOR
                                : DeclarationError.SECOND_IMPLEMENTATION,
                        Report.quoted(node) + " has more than one implementation");
        }
        if (bodies.size() == functions.size()) return;
        Node implementation = bodies.isEmpty() ? null : bodies.get(0);
        modifiers(
                functions,
                implementation != null
                                && implementation
                                        .parent()
                                        .equals(functions.get(0).parent())
                        ? implementation
                        : functions.get(0));
        if (implementation != null) compatibility(functions, implementation);
    }

    /** Exported overloads have another symbol than the rest, so the whole run is found by its name. The last one decides. */
    private void mixedExports(Node overload) {
        List<Node> run = new ArrayList<>(List.of(overload));
        for (int step : new int[] {-1, 1}) {
            for (Node other = sibling(overload, step);
                    other instanceof FunctionDeclaration && Report.quoted(other).equals(Report.quoted(overload));
                    other = sibling(other, step)) {
                cx.types.budget().spend();
                run.add(other);
            }
        }
        boolean exported = run.get(run.size() - 1).has(Modifiers.EXPORT);
        for (Node node : run)
            if (node.has(Modifiers.EXPORT) != exported)
                disagree(node, DeclarationError.OVERLOADS_PARTLY_EXPORTED, "'export'");
    }

    private static @Nullable Node nextSibling(Node node) {
        return sibling(node, 1);
    }

    private static @Nullable Node sibling(Node node, int step) {
        Node parent = node.parent();
        List<? extends Node> siblings = switch (parent.kind()) {
            case SOURCE_FILE -> ((SourceFileNode) parent).statements();
            case MODULE_DECLARATION -> ((ModuleDeclaration) parent).statements();
            case BLOCK -> ((Block) parent).statements();
            case CASE_CLAUSE -> ((CaseClause) parent).statements();
            default -> parent instanceof ClassLike owner ? owner.members() : List.of(node);
        };
        int own = Collections.binarySearch(siblings, node, Comparator.comparingInt(Node::start));
        return own >= 0 && own + step >= 0 && own + step < siblings.size() ? siblings.get(own + step) : null;
    }

    private void missingImplementation(Node overload) {
        Node next = nextSibling(overload);
        if (next != null && next.kind() == overload.kind()) {
            if (Report.quoted(next).equals(Report.quoted(overload))) {
                if (next.has(Modifiers.STATIC) != overload.has(Modifiers.STATIC))
                    cx.report.error(
                            next,
                            overload.has(Modifiers.STATIC)
                                    ? DeclarationError.OVERLOAD_NOT_STATIC
                                    : DeclarationError.OVERLOAD_STATIC,
                            "overloads must all be static, or none");
                else if (next.has(Modifiers.EXPORT) != overload.has(Modifiers.EXPORT)) mixedExports(overload);
                return;
            }
            if (hasBody(next)) {
                cx.report.error(
                        next,
                        DeclarationError.IMPLEMENTATION_MISNAMED,
                        "this follows an overload of " + Report.quoted(overload) + ", so it must have that name");
                return;
            }
        }
        if (overload.has(Modifiers.ABSTRACT))
            cx.report.error(
                    overload,
                    DeclarationError.ABSTRACT_OVERLOADS_APART,
                    "the overloads of " + Report.quoted(overload) + " must stand together");
        else
            cx.report.error(
                    overload,
                    overload instanceof ConstructorDeclaration
                            ? DeclarationError.CONSTRUCTOR_NOT_IMPLEMENTED
                            : DeclarationError.FUNCTION_NOT_IMPLEMENTED,
                    Report.quoted(overload) + " needs a body, or an implementation right after it");
    }

    private void modifiers(List<Node> functions, Node model) {
        for (Node node : functions) {
            int different = node.modifiers() ^ model.modifiers();
            boolean comparesAmbience =
                    node instanceof FunctionDeclaration && node.tree().equals(model.tree());
            if ((different & Modifiers.AMBIENT) != 0 && comparesAmbience)
                disagree(node, DeclarationError.OVERLOADS_PARTLY_AMBIENT, "'declare'");
            else if ((different & (Modifiers.PRIVATE | Modifiers.PROTECTED)) != 0)
                disagree(node, DeclarationError.OVERLOADS_DIFFER_IN_ACCESS, "accessibility");
            else if ((different & Modifiers.ABSTRACT) != 0)
                disagree(node, DeclarationError.OVERLOADS_PARTLY_ABSTRACT, "'abstract'");
            if ((different & Modifiers.OPTIONAL) != 0)
                disagree(node, DeclarationError.OVERLOADS_PARTLY_OPTIONAL, "'?'");
        }
    }

    private void disagree(Node node, TsError problem, String what) {
        cx.report.error(node, problem, "the overloads of " + Report.quoted(node) + " must agree in " + what);
    }

    /** In JavaScript, tsc holds an implementation to its overloads only if it is a member or an export. */
    private static boolean isOfLocalFunction(Node overload) {
        return overload.has(Modifiers.DOC)
                && overload instanceof FunctionDeclaration
                && !overload.has(Modifiers.EXPORT);
    }

    private void compatibility(List<Node> functions, Node implementation) {
        Signature actual = cx.ops.signatures.erased(cx.declared.signatures.of((FunctionLike) implementation));
        for (Node node : functions) {
            if (hasBody(node) || isOfLocalFunction(node)) continue;
            Signature promised = cx.ops.signatures.erased(cx.declared.signatures.of((FunctionLike) node));
            Type result = promised.resultType();
            boolean resultFits = result == cx.types.voidType
                    || cx.fits(result, actual.resultType())
                    || cx.fits(actual.resultType(), result);
            if (resultFits && cx.relation.acceptsParametersOf(actual, promised)) continue;
            String fault = resultFits
                    ? "the implementation does not take this overload's parameters"
                    : "this overload returns " + cx.quoted(result) + ", but the implementation returns "
                            + cx.quoted(actual.resultType());
            cx.report.add(cx.withDeclaration(
                    Report.of(node, DeclarationError.OVERLOAD_MISFITS_IMPLEMENTATION, fault),
                    implementation,
                    "the implementation is here"));
            return;
        }
    }
}
