package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.flow.Reachability;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Widening;
import dev.tenon.typescript.binding.Assigned;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What types say about control flow: calls that assert or never return, and switches that cover every case. */
final class Effects extends Part {
    private final Table<Node, Optional<Signature>> signatures = types.journal.table();
    private final Table<Node, Boolean> exhaustive = types.journal.table();
    private final Reachability<Node> reachability = new Reachability<>(types, this::blocks);
    private final Reachability<Node> withoutSuper = new Reachability<>(
            types,
            point -> point.kind() == FlowNode.Kind.CALL
                    && ((CallExpression) point.syntax()).callee() instanceof SuperExpression);

    Effects(Typer typer) {
        super(typer);
    }

    boolean isReachable(FlowNode<Node> point) {
        return reachability.isReachable(point);
    }

    /** Whether every path to a point has called {@code super(...)}. */
    boolean isAfterSuper(FlowNode<Node> point) {
        return !withoutSuper.isReachable(point);
    }

    private boolean blocks(FlowNode<Node> point) {
        if (point.kind() == FlowNode.Kind.CLAUSES)
            return point.firstClause() == point.endClause() && isExhaustive((SwitchStatement) point.syntax());
        Signature signature = point.kind() == FlowNode.Kind.CALL ? signatureOf((CallExpression) point.syntax()) : null;
        if (signature == null) return false;
        TypePredicate predicate = signature.typePredicate();
        List<Expression> arguments = ((CallExpression) point.syntax()).arguments();
        boolean assertsFalse = predicate != null
                && predicate.asserts()
                && predicate.type() == null
                && predicate.parameter() >= 0
                && predicate.parameter() < arguments.size()
                && isFalse(arguments.get(predicate.parameter()));
        return assertsFalse || signature.resultType().is(NEVER);
    }

    static boolean isFalse(Expression written) {
        Expression test = Nodes.skipParentheses(written);
        if (!(test instanceof BinaryExpression binary)) return test instanceof BooleanLiteral truth && !truth.value();
        return binary.operator() == Token.AND
                ? isFalse(binary.right()) || isFalse(binary.left())
                : binary.operator() == Token.OR && isFalse(binary.right()) && isFalse(binary.left());
    }

    /** The signature of a call if it is a guard or an assertion, or never returns; otherwise null. */
    @Nullable
    Signature signatureOf(CallExpression call) {
        Optional<Signature> known = signatures.get(call);
        if (known == null) {
            int watch = typer.walker.watch();
            known = Optional.ofNullable(findSignature(call));
            if (!typer.walker.leaned(watch) && !typer.calls.isResolving(call)) signatures.put(call, known);
        }
        return known.orElse(null);
    }

    private @Nullable Signature findSignature(CallExpression call) {
        if (call.callee() instanceof SuperExpression || CommonJs.isRequire(call)) return null;
        // A statement's callee counts only by its annotations, since narrowing it could need this very answer.
        boolean standsAlone = call.parent() instanceof ExpressionStatement
                || (call.parent() instanceof BinaryExpression comma && comma.operator() == Token.COMMA);
        Type callee = standsAlone ? writtenType(call.callee()) : values.nonNullable(check(call.callee()));
        List<Signature> all = callee == null ? List.of() : ops.structure.signatures(callee, false);
        if (all.stream().noneMatch(signature -> hasEffect(signature, standsAlone))) return null;
        Signature chosen = all.size() == 1 && !all.get(0).isGeneric() ? all.get(0) : typer.calls.signatureOf(call);
        return chosen != null && hasEffect(chosen, standsAlone) ? chosen : null;
    }

    private boolean hasEffect(Signature signature, boolean standsAlone) {
        FunctionLike function =
                signature.site != null && signature.site.declaration instanceof FunctionLike written ? written : null;
        if (function != null && function.returnType() == null)
            return !standsAlone
                    && !declared.signatures.isResolvingResult(function)
                    && signature.typePredicate() != null;
        return signature.typePredicate() != null
                || (function != null && declared.signatures.result(function).is(NEVER));
    }

    /** The type of a dotted name, if every part of it is declared with a type. */
    @Nullable
    Type writtenType(Expression written) {
        Expression name = Nodes.skipParentheses(written);
        if (name instanceof Identifier plain)
            return writtenType(program.aliases.resolve(typer.identifiers.symbolOf(plain)));
        if (name instanceof SuperExpression) return check(name);
        if (name instanceof ThisExpression) {
            Node container = typer.containers.thisOf(name, false);
            Type own = container instanceof FunctionLike function ? typer.receivers.writtenThis(function) : null;
            return own != null || !(container.parentOrNull() instanceof ClassLike)
                    ? own
                    : typer.receivers.ofClass(container);
        }
        Type object = name instanceof PropertyAccess access ? writtenType(access.expression()) : null;
        String key = object == null ? null : typer.references.nameOf(name);
        Property property = object == null || key == null ? null : ops.structure.property(object, key);
        return property != null
                        && property.site != null
                        && property.site.declaration instanceof Symbol symbol
                        && isWritten(symbol)
                ? property.type()
                : null;
    }

    private static boolean isWritten(Symbol symbol) {
        return symbol.has(Meaning.FUNCTION | Meaning.METHOD | Meaning.CLASS | Meaning.VALUE_MODULE)
                || Assigned.annotationOf(symbol) != null
                || (symbol.valueDeclaration() instanceof VariableLike variable
                        && (variable.type() != null
                                || (variable.node().tree().isJavaScript()
                                        && variable.initializer() instanceof FunctionLike function
                                        && function.returnType() != null)));
    }

    private @Nullable Type writtenType(Symbol symbol) {
        if (symbol == program.unknown) return null;
        if (isWritten(symbol)) return declared.typeOf(symbol);
        Node declaration = symbol.valueDeclaration();
        if (declaration == null
                || !(Syntax.loopDeclaring(declaration) instanceof ForOfStatement loop)
                || Syntax.contains(loop.expression(), declaration)) return null;
        types.budget().enter();
        Type collection = writtenType(loop.expression());
        types.budget().leave();
        return collection == null ? null : typer.iteration.element(collection, loop.isAwait(), null);
    }

    /** The regular types of the tests of some clauses. */
    List<Type> caseValues(List<CaseClause> clauses) {
        List<Type> found = new ArrayList<>(clauses.size());
        for (CaseClause clause : clauses)
            if (clause.test() != null) found.add(ops.widening.regularLiterals(typer.expressions.quick(clause.test())));
        return found;
    }

    boolean isExhaustive(SwitchStatement choice) {
        Boolean known = exhaustive.get(choice);
        if (known != null) return known;
        // In a loop, the subject's type may depend on whether this switch is exhaustive.
        exhaustive.put(choice, false);
        return exhaustive.put(choice, coversAll(choice));
    }

    private boolean coversAll(SwitchStatement choice) {
        if (choice.expression() instanceof UnaryExpression unary && unary.operator() == Token.TYPEOF) {
            int remaining = Values.except(Values.OTHERS);
            for (CaseClause clause : choice.clauses()) {
                if (!(clause.test() instanceof StringLiteral name)) return false;
                remaining &= Guards.sortsOtherThan(name.value());
            }
            return !values.mayHold(typer.typeOf(unary.operand()), remaining);
        }
        Type subject = ops.constraints.baseOrSelf(typer.typeOf(choice.expression()));
        List<Type> cases = caseValues(choice.clauses());
        if (!Widening.isLiteralLike(subject)
                || cases.isEmpty()
                || !cases.stream().allMatch(value -> value.is(UNIT | NEVER))) return false;
        Set<Type> handled = new HashSet<>(cases);
        return subject.every(member -> handled.contains(member == types.missing ? types.undefined : member.regular()));
    }
}
