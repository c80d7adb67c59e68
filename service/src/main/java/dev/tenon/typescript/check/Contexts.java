package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.Call;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Assigned;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.JsxChild;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TaggedTemplate;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type that the place of an expression expects of it. */
final class Contexts extends Part {
    /** An expectation that a call or declaration sets for one expression while it checks it. */
    private record Frame(Node node, Type expected, @Nullable InferenceContext inference) {}

    /** How the type parameters are read that an expected type has on the way to a node. */
    enum Reading {
        /** They give way to their constraints. */
        PLAIN,
        /** They stay. */
        AS_WRITTEN,
        /** The type arguments found so far stand in for them, as a function needs to type its parameters. */
        INFERRED
    }

    private final List<Frame> frames = new ArrayList<>();
    /** Set while the question is whether a type is expected, and not only suggested by a destructuring pattern. */
    private boolean ignoresPatterns;

    Contexts(Typer typer) {
        super(typer);
    }

    Type expecting(Node node, Type expected, @Nullable InferenceContext inference, Supplier<Type> check) {
        frames.add(new Frame(node, expected, inference));
        try {
            return check.get();
        } finally {
            frames.remove(frames.size() - 1);
        }
    }

    /** The generic call whose argument holds a node, while its type arguments are inferred. */
    @Nullable
    InferenceContext inferenceAt(Node node) {
        for (int i = frames.size() - 1; i >= 0; i--)
            if (Syntax.contains(frames.get(i).node, node)) return frames.get(i).inference;
        return null;
    }

    /** Whether a call that is being inferred, or the function around a node, has a {@code const} type parameter. */
    boolean mayExpectConst(Node node) {
        for (Node outer = node; !(outer instanceof SourceFileNode); outer = typer.containers.flowOf(outer)) {
            if (outer instanceof Generic generic
                    && generic.typeParameters().stream().anyMatch(parameter -> parameter.has(Modifiers.CONST)))
                return true;
        }
        for (Frame frame : frames) {
            Signature called = frame.inference == null ? null : frame.inference.signature;
            for (TypeParameter parameter : called == null ? types.noParameters : called.typeParameters)
                if (parameter.hasModifier(TypeParameter.CONST)) return true;
        }
        return false;
    }

    /** Lets a function in an object or array literal give its candidates before a later one in it needs them. */
    void noteCheckedPart(Node part, Type type, int mode) {
        if ((mode & (Expressions.INFERRING | Argument.SKIP_CONTEXT_SENSITIVE)) != Expressions.INFERRING
                || !typer.functions.isContextSensitive(part)) return;
        InferenceContext inference = inferenceAt(part);
        Type expected = inference == null ? null : expected(part, Reading.AS_WRITTEN);
        if (inference != null && expected != null) inference.checkedParts.add(() -> inference.infer(type, expected));
    }

    /** What the result of a call is expected to be, for the inference of its type arguments. */
    Optional<Call.Expected> ofCall(Expression call) {
        Type expected = expected(call);
        if (expected == null) return Optional.empty();
        boolean onlyHint;
        ignoresPatterns = true;
        try {
            onlyHint = typer.patterns.mayReceive(call) && expected(call) != expected;
        } finally {
            ignoresPatterns = false;
        }
        return Optional.of(new Call.Expected(expected, inferenceAt(call), onlyHint));
    }

    @Nullable
    Type expected(Node node) {
        return expected(node, Reading.PLAIN);
    }

    private @Nullable Type expected(Node node, Reading reading) {
        for (int i = frames.size() - 1; i >= 0; i--) if (frames.get(i).node == node) return frames.get(i).expected;
        Node parent = node.parent();
        types.budget().spend();
        return switch (parent.kind()) {
            case VARIABLE_DECLARATION, PARAMETER, PROPERTY_DECLARATION, BINDING_ELEMENT ->
                ((VariableLike) parent).initializer() == node ? ofInitializer((VariableLike) parent) : null;
            case ARROW_FUNCTION, RETURN_STATEMENT -> {
                FunctionLike function = Syntax.functionAround(node);
                yield function == null ? null : ofReturned(function);
            }
            case YIELD_EXPRESSION -> ofYielded((YieldExpression) parent);
            case AWAIT_EXPRESSION -> awaitable(expected(parent, reading));
            case JSX_CHILD -> typer.children.expected((JsxChild) parent, apparent(parent.parent(), reading));
            case CALL_EXPRESSION, NEW_EXPRESSION, JSX_ELEMENT -> typer.calls.parameterFor((Expression) parent, node);
            case TEMPLATE_EXPRESSION ->
                parent.parent() instanceof TaggedTemplate tagged && tagged.template() == parent
                        ? typer.calls.parameterFor(tagged, node)
                        : null;
            case AS_EXPRESSION ->
                ((AsExpression) parent).type() == null
                        ? expected(parent, reading)
                        : declared.type(Objects.requireNonNull(((AsExpression) parent).type()));
            case SATISFIES_EXPRESSION -> declared.type(((SatisfiesExpression) parent).type());
            case BINARY_EXPRESSION -> ofOperand((BinaryExpression) parent, node, reading);
            case CONDITIONAL_EXPRESSION ->
                ((ConditionalExpression) parent).condition() == node ? null : expected(parent, reading);
            case PARENTHESIZED_EXPRESSION, NON_NULL_EXPRESSION -> expected(parent, reading);
            case PROPERTY_ASSIGNMENT, SHORTHAND_PROPERTY ->
                typer.expectedMembers.ofMember((Member) parent, apparent(parent.parent(), reading));
            case OBJECT_LITERAL -> typer.expectedMembers.ofMember((Member) node, apparent(parent, reading));
            case IMPORT_CALL -> ((ImportCall) parent).arguments().get(0) == node ? types.string : null;
            case DECORATOR -> typer.decorators.expected(parent.parent());
            case SPREAD_ASSIGNMENT -> expected(parent.parent(), reading);
            case ARRAY_LITERAL ->
                typer.expectedMembers.ofElement((ArrayLiteral) parent, node, apparent(parent, reading));
            default -> null;
        };
    }

    private @Nullable Type ofInitializer(VariableLike variable) {
        Type expected = ofDeclaration(variable);
        return expected == null && !ignoresPatterns && variable.name() instanceof BindingPattern pattern
                ? typer.patterns.asExpectation(pattern)
                : expected;
    }

    private @Nullable Type ofDeclaration(VariableLike variable) {
        if (variable.type() != null) return declared.type(variable.type());
        if (variable instanceof Parameter parameter) return typer.variables.expectedOf(parameter);
        if (variable instanceof PropertyDeclaration field
                && field.has(Modifiers.STATIC)
                && field.parent() instanceof ClassExpression owner)
            return typer.expectedMembers.ofMember(field, expected(owner));
        if (!(variable instanceof BindingElement element)) return null;
        VariableLike owner = (VariableLike) element.parent().parent();
        Type whole = ofDeclaration(owner);
        if (whole == null && !(owner instanceof BindingElement) && owner.initializer() != null)
            whole = typer.expressions.settled(owner.initializer());
        if (whole == null) return null;
        if (element.parent() instanceof ArrayPattern pattern)
            return typer.expectedMembers.atPosition(whole, pattern.elements().indexOf(element), 0, true);
        String name =
                typer.patterns.nameOfKey(element.propertyName() != null ? element.propertyName() : element.name());
        return name == null ? null : ops.structure.propertyType(whole, name);
    }

    private @Nullable Type ofOperand(BinaryExpression binary, Node operand, Reading reading) {
        boolean right = binary.right() == operand;
        return switch (binary.operator()) {
            case ASSIGN, AND_ASSIGN, OR_ASSIGN, COALESCE_ASSIGN -> right ? ofAssigned(binary) : null;
            case OR, COALESCE -> {
                Type outer = expected(binary, reading);
                if (right && outer == null) yield typer.expressions.once(binary.left());
                yield right && outer != null && outer.has(Traits.PATTERN) ? check(binary.left()) : outer;
            }
            case AND, COMMA -> right ? expected(binary, reading) : null;
            default -> null;
        };
    }

    private @Nullable Type ofAssigned(BinaryExpression assignment) {
        TypeNode annotation = Assigned.annotationOf(assignment);
        if (annotation != null) return declared.type(annotation);
        if (!assignment.tree().isJavaScript()) return declaresProperty(assignment) ? null : check(assignment.left());
        if (typer.assigned.replacesWhole(assignment)) return null;
        if (!typer.assigned.isOpen(assignment) || !declaresProperty(assignment)) return check(assignment.left());
        Symbol member = program.symbolOf(assignment);
        boolean isSettled = Assigned.isOnThis(assignment) && typer.assigned.constructorOf(member) == null;
        return isSettled ? typer.assigned.inherited(member) : null;
    }

    /** {@code f.name = value} gives a function a property, whose type comes from that very value. */
    private boolean declaresProperty(BinaryExpression assignment) {
        if (program.fileOf(assignment).symbolOf(assignment) == null) return false;
        return !(Syntax.objectOf(assignment.left()) instanceof Identifier holder
                && typer.identifiers.symbolOf(holder).valueDeclaration() instanceof VariableDeclaration variable
                && variable.type() != null);
    }

    private @Nullable Type awaitable(@Nullable Type expected) {
        Type value = expected == null ? null : typer.promises.unwrapped(expected);
        return value == null ? null : typer.promises.orPromised(value);
    }

    private @Nullable Type ofReturned(FunctionLike function) {
        return function.isAsync() ? awaitable(expectedReturn(function)) : expectedReturn(function);
    }

    /** What a {@code return} is expected to give, once awaited. */
    @Nullable
    Type expectedReturn(FunctionLike function) {
        Type result = expectedResult(function);
        if (result != null && function.isGenerator()) {
            Iteration.Steps steps = typer.generators.stepsOf(result, function);
            result = steps == null ? null : steps.returned();
        }
        return result != null && function.isAsync() ? typer.promises.unwrapped(result) : result;
    }

    @Nullable
    Type expectedResult(FunctionLike function) {
        Type written = declared.signatures.writtenResult(function);
        if (written != null || !Syntax.isFunctionValue(function.node())) return written;
        Signature model = typer.functions.expectedSignature(function);
        if (model == null || isBeingResolved(model)) {
            CallExpression call = Syntax.immediateCall(function.node());
            return call == null ? null : expected(call);
        }
        if (!function.isAsync() && !function.isGenerator()) return model.resultType();
        return ops.unions.filter(
                model.resultType(),
                member -> member.is(TOP | VOID | ABSTRACT_VALUE)
                        || (function.isGenerator()
                                ? typer.generators.canBeResult(member, function)
                                : typer.promises.promised(member) != null));
    }

    private boolean isBeingResolved(Signature signature) {
        return signature.site != null
                && signature.site.declaration instanceof FunctionLike function
                && declared.signatures.isResolvingResult(function);
    }

    private @Nullable Type ofYielded(YieldExpression node) {
        FunctionLike function = Syntax.functionAround(node);
        Iteration.Steps steps = function == null ? null : typer.generators.expectedSteps(function);
        if (function == null || steps == null) return null;
        if (!node.delegates()) return steps.yielded();
        Type[] arguments = {steps.yielded(), Objects.requireNonNullElse(expected(node), types.silentNever), steps.sent()
        };
        return function.isAsync()
                ? ops.union(global("Generator", arguments), global("AsyncGenerator", arguments))
                : global("Generator", arguments);
    }

    /**
     * The expected type in the form whose members count: past type parameters, and cut down by a literal's discriminants.
     *
     * @param forSignature whether type arguments found so far stand in for their parameters
     */
    @Nullable
    Type apparentExpected(Node node, boolean forSignature) {
        return apparent(node, forSignature ? Reading.INFERRED : Reading.PLAIN);
    }

    @Nullable
    Type apparentExpectedAsWritten(Node node) {
        return apparent(node, Reading.AS_WRITTEN);
    }

    private @Nullable Type apparent(Node node, Reading reading) {
        Type expected = expected(node, reading);
        if (expected == null) return null;
        Type type = withInferences(expected, node, reading == Reading.INFERRED);
        if (reading == Reading.AS_WRITTEN && type.is(TYPE_VARIABLE)) return null;
        Type apparent = ops.unions.map(
                type,
                member -> member instanceof MappedType || member.is(PRIMITIVE)
                        ? member
                        : ops.constraints.apparent(member),
                Unions.Reduction.NONE,
                null);
        if (!(apparent instanceof UnionType union)) return apparent;
        if (node instanceof JsxProps props) return typer.expectedMembers.discriminate(props, props.attributes(), union);
        return node instanceof ObjectLiteral literal
                ? typer.expectedMembers.discriminate(literal, literal.members(), union)
                : apparent;
    }

    /** Replaces bare type parameters by what the call around the node knows of them. */
    Type withInferences(Type expected, Node node, boolean forSignature) {
        InferenceContext inference = expected.includes(ABSTRACT) ? inferenceAt(node) : null;
        if (inference == null) return expected;
        if (forSignature && inference.hasCandidatesOrDefaults()) {
            Type found = replaceAbstract(expected, inference.tentative());
            if (!found.is(TOP)) return found;
        }
        Type hinted = inference.expectedMapper == null ? expected : replaceAbstract(expected, inference.expectedMapper);
        if (hinted.is(TOP)) return expected;
        // That a result may be any boolean is no reason to keep a literal one.
        return hinted != expected && Unions.contains(hinted, types.trueType) && Unions.contains(hinted, types.falseType)
                ? ops.unions.without(hinted, BOOLEAN_LITERAL)
                : hinted;
    }

    private Type replaceAbstract(Type type, Mapper mapper) {
        if (type instanceof IntersectionType parts)
            return ops.intersections.of(Arrays.stream(parts.members)
                    .map(part -> replaceAbstract(part, mapper))
                    .toList());
        if (type.is(UNION))
            return ops.unions.map(type, member -> replaceAbstract(member, mapper), Unions.Reduction.NONE, null);
        return type.is(ABSTRACT) ? ops.instantiate(type, mapper) : type;
    }
}
