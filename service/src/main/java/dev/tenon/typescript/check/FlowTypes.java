package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.flow.FlowQuery;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Widening;
import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a reference at a point: how assignments, assertions and function boundaries bear on it. */
final class FlowTypes extends Part {
    /** After this many steps in one walk, it pays to look at the whole file for a way to walk less. */
    private static final int LONG_WALK = 400;

    /** Counts the times that a reference's type depended on what was expected of it, so that it may not be remembered. */
    int contextUses;
    /** How many constants that hold tests are being looked into. */
    int aliasDepth;

    private final Table<SyntaxTree, TestedNames> testedNames;

    FlowTypes(Typer typer) {
        super(typer);
        testedNames = types.journal.table();
    }

    /** @param container the outermost function whose narrowing counts, or null for the reference's own rule */
    Type typeAt(Node place, Reference reference, Type declaredType, Type initial, @Nullable Node container) {

        FlowNode<Node> point = program.fileOf(place).flowAt(place);
        if (point.kind() == FlowNode.Kind.START && point.syntax() == container) return initial;
        Type type = declaredType == initial ? shortcut(place, point, reference, declaredType, container) : null;
        if (type != null) return type;
        long before = types.budget().stepsSpent();
        type = typer.walker.typeAt(point, new Query(reference, declaredType, initial, container, place));
        if (types.budget().stepsSpent() - before > LONG_WALK && place instanceof PropertyAccess)
            testedNames.computeIfAbsent(place.tree(), tree -> new TestedNames(tree.root()));
        if (typer.evolving.isEvolving(type))
            return typer.evolving.isBeingGrown(place) ? typer.evolving.automaticArray() : typer.evolving.finished(type);
        boolean assertsNothing = place.parent() instanceof NonNullExpression
                && !type.is(NEVER)
                && values.keep(type, Values.PRESENT).is(NEVER);
        return assertsNothing ? declaredType : type;
    }

    /**
     * In a run of tests of a tag, each read of it has another declared type, and would walk back through all the earlier
     * tests. Tests only take literals away, so one walk of the whole union serves for all. Null if a walk is needed.
     */
    private @Nullable Type shortcut(
            Node place, FlowNode<Node> point, Reference reference, Type declaredType, @Nullable Node container) {
        if (!(place instanceof PropertyAccess access)) return null;
        TestedNames tested = testedNames.get(place.tree());
        if (tested != null && !tested.mayNarrow(access)) return declaredType;
        if (!(declaredType instanceof UnionType part) || !Widening.isLiteralLike(part)) return null;
        UnionType whole = ops.unions.subsets.wholeOf(part);
        if (whole == part || !Widening.isLiteralLike(whole)) return null;
        Type narrowed = typer.walker.typeAt(point, new Query(reference, whole, whole, container, place));
        boolean keepsAll =
                narrowed == whole || (narrowed instanceof UnionType left && Arrays.equals(left.members, part.members));
        return keepsAll ? declaredType : null;
    }

    /** For a side of a pair, which stands after all that its declarations' file does. */
    Type afterFile(Node root, Node place, Reference reference, Type declaredType) {
        FlowNode<Node> end = program.fileOf(root).flowAtEnd();
        return end.isUnreachable()
                ? declaredType
                : typer.walker.typeAt(end, new Query(reference, declaredType, declaredType, root, place));
    }

    /** The type of a property of {@code this} when a constructor or static block ends, or null if it has no body. */
    @Nullable
    Type atExit(Node memberName, Type type, Node owner) {
        String name = declared.names.of(memberName);
        return name == null
                ? null
                : atExit(
                        name,
                        memberName,
                        type,
                        type == types.auto ? types.undefined : ops.unions.orUndefined(type),
                        owner);
    }

    @Nullable
    Type atExit(String name, Node place, Type type, Type initial, Node owner) {
        Body body = program.fileOf(owner).bodyOf(owner);
        if (body == null) return null;
        return typer.evolving.finished(
                typer.walker.typeAt(body.exit(), new Query(Reference.THIS.dot(name), type, initial, owner, place)));
    }

    /** A type parameter that is bound to a union is narrowed as that union, where only its constraint can matter. */
    Type narrowable(Type written, Node reference, int mode) {
        Type type = written instanceof SubstitutionType inner && inner.isNoInfer() ? inner.base : written;
        if (!type.includes(ABSTRACT) || !type.some(this::isBoundToUnion)) return type;
        if (!isLookedInto(type, reference)) {
            contextUses++;
            boolean named = reference instanceof Identifier || Syntax.isAccess(reference);
            Type expected = named && (mode & Expressions.INFERRING) == 0 ? typer.contexts.expected(reference) : null;
            if (expected == null || ops.generics.isGeneric(expected)) return type;
        }
        return ops.unions.map(type, ops.constraints::baseOrSelf);
    }

    private boolean isBoundToUnion(Type type) {
        if (type instanceof IntersectionType parts) return parts.anyMember(this::isBoundToUnion);
        return type.is(ABSTRACT) && ops.constraints.baseOrSelf(type).is(NULLISH | UNION);
    }

    private boolean isLookedInto(Type type, Node reference) {
        Node parent = reference.parent();
        if (!(parent instanceof ElementAccess access))
            return parent instanceof PropertyAccess
                    || parent instanceof QualifiedName
                    || (Syntax.isCallee(reference) && !(parent instanceof ParenthesizedExpression));
        boolean staysAbstract = type.some(member ->
                member.includes(ABSTRACT) && !ops.constraints.baseOrSelf(member).includes(NULLISH));
        return access.expression() == reference
                && !(staysAbstract && ops.generics.isGenericIndex(check(access.index())));
    }

    private final class Query implements FlowQuery<Node> {
        private final Reference reference;
        private final Type declaredType;
        private final Type initial;
        private final @Nullable Node container;
        private final Node place;
        private final Guards guards;

        Query(Reference reference, Type declaredType, Type initial, @Nullable Node container, Node place) {
            this.reference = reference;
            this.declaredType = declaredType;
            this.initial = initial;
            this.container = container;
            this.place = place;
            this.guards = new Guards(typer, reference, declaredType);
        }

        @Override
        public Type declared() {
            return declaredType;
        }

        @Override
        public Type initial() {
            return initial;
        }

        @Override
        public Object key() {
            return container == null ? reference : List.of(reference, container);
        }

        @Override
        public @Nullable FlowNode<Node> outside(Node start) {
            boolean crosses = start != container
                    && reference.object() == null
                    && (reference != Reference.THIS || start instanceof ArrowFunction)
                    && (start instanceof Expression
                            || (start instanceof FunctionLike && start.parent() instanceof Expression));
            return crosses ? program.fileOf(start).flowAt(start) : null;
        }

        @Override
        public Type narrow(FlowNode<Node> point, Type before) {
            Type settled = typer.evolving.finished(before);
            Type narrowed = point.syntax() instanceof SwitchStatement choice
                    ? new SwitchGuards(typer, guards, choice, point.firstClause(), point.endClause()).narrow(settled)
                    : guards.narrow(settled, (Expression) point.syntax(), point.holds());
            return narrowed == settled ? before : narrowed;
        }

        @Override
        public boolean isImpossible(FlowNode<Node> path) {
            return typer.effects.isExhaustive((SwitchStatement) path.syntax());
        }

        @Override
        public @Nullable Type join(List<Type> arriving) {
            return typer.evolving.isAutomatic(declaredType) ? typer.evolving.join(arriving) : null;
        }

        @Override
        public Type settle(Type type) {
            return typer.evolving.finished(type);
        }

        @Override
        public @Nullable Type after(FlowNode<Node> point, Past<Node> past) {
            Node node = point.syntax();
            if (point.kind() == FlowNode.Kind.CALL) return afterCall((CallExpression) node, point, past);
            if (node instanceof CallExpression || node instanceof BinaryExpression) {
                return typer.evolving.isAutomatic(declaredType)
                                && typer.references.matches(reference, EvolvingArrays.grownBy(node))
                        ? typer.evolving.grow(past.at(point.previous()), node)
                        : null;
            }
            boolean itself = typer.references.matches(reference, node);
            if (!itself && !typer.references.startsWith(reference, node)) {
                boolean enumerated = Syntax.loopDeclaring(node) instanceof ForInStatement loop
                        && (typer.references.matches(reference, loop.expression())
                                || typer.references.isChainThrough(loop.expression(), reference));
                return enumerated
                        ? typer.nullability.withoutAbsence(typer.evolving.finished(past.at(point.previous())))
                        : null;
            }
            if (!typer.effects.isReachable(point)) return typer.walker.unreachable;
            if (!itself) return declaredType;
            return Syntax.writeTo(node) == Syntax.Write.COMPOUND
                    ? ops.widening.primitiveOf(past.at(point.previous()))
                    : afterAssignment(node);
        }

        private Type afterAssignment(Node target) {
            if (typer.evolving.isAutomatic(declaredType)) {
                Expression value = target instanceof VariableDeclaration variable
                        ? variable.initializer()
                        : target.parent() instanceof BinaryExpression assignment ? assignment.right() : null;
                if (Syntax.isEmptyArray(value)) return typer.evolving.of(types.never);
                Type assigned = ops.widening.literals(assignedTo(target));
                return relation.isAssignable(assigned, declaredType) ? assigned : ops.tuples.array(types.any);
            }
            Type type = Syntax.isRecomputed(target) ? ops.widening.primitiveOf(declaredType) : declaredType;
            return type instanceof UnionType union
                    ? typer.narrowings.byAssignment(union, narrowable(assignedTo(target), place, 0))
                    : type;
        }

        private Type assignedTo(Node target) {
            if (target instanceof BindingElement element) return typer.patterns.ofElement(element);
            if (!(target instanceof VariableDeclaration variable)) return typer.assignments.assignedTo(target);
            if (variable.initializer() != null) return typer.expressions.quick(variable.initializer());
            return Syntax.loopDeclaring(variable) instanceof ForOfStatement loop
                    ? typer.variables.elementOf(loop)
                    : types.string;
        }

        private @Nullable Type afterCall(CallExpression call, FlowNode<Node> point, Past<Node> past) {
            Signature signature = typer.effects.signatureOf(call);
            if (signature == null) return null;
            TypePredicate predicate = signature.typePredicate();
            if (predicate == null || !predicate.asserts())
                return signature.resultType().is(NEVER) ? typer.walker.unreachable : null;
            Type before = past.at(point.previous());
            Type settled = typer.evolving.finished(before);
            Type narrowed = predicate.type() != null
                    ? guards.byPredicate(settled, predicate, call, true)
                    : predicate.parameter() >= 0
                                    && predicate.parameter() < call.arguments().size()
                            ? asserted(settled, call.arguments().get(predicate.parameter()))
                            : settled;
            return narrowed == settled ? before : narrowed;
        }

        private Type asserted(Type type, Expression test) {
            return Effects.isFalse(test) ? typer.walker.unreachable : guards.narrow(type, test, true);
        }
    }
}
