package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.UNDEFINED;

import dev.tenon.source.Span;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.flow.FlowWalker;
import dev.tenon.types.flow.Narrowings;
import dev.tenon.types.inference.Inference;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.relation.Relation;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.declared.Inferrer;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Types the expressions of one program, and reports their errors. Its parts are mutually recursive, and reach each other through this. */
public final class Typer implements Inferrer {
    public final Declared declared;
    public final Relation relation;
    public final Explainer explainer;

    final Inference inference;
    final Narrowings narrowings;
    final FlowWalker<Node> walker;
    final Containers containers;
    final Expressions expressions;
    final Identifiers identifiers;
    final DeclarationOrder order;
    final Receivers receivers;
    final Accesses accesses;
    final Indexing indexing;
    final Visibility visibility;
    final Nullability nullability;
    final ObjectLiterals objects;
    final ArrayLiterals arrays;
    final Operations operations;
    final Arithmetic arithmetic;
    final Conditions conditions;
    final Assignments assignments;
    final Calls calls;
    final Overloads overloads;
    final Functions functions;
    final Results results;
    final Generators generators;
    final Contexts contexts;
    final ExpectedMembers expectedMembers;
    final Variables variables;
    final Patterns patterns;
    final References references;
    final FlowTypes flow;
    final EvolvingArrays evolving;
    final Effects effects;
    final Iteration iteration;
    final Promises promises;
    final Assignability assignability;
    final DecoratorProtocols decorators;
    final AssignedTypes assigned;
    final LooseNulls looseNulls;
    final JsxElements elements;
    final JsxChildren children;
    public final JsxNamespaces jsx;

    public Typer(Declared declared, TypeSystem system, Explainer explainer) {
        this.declared = declared;
        this.relation = system.relation;
        this.explainer = explainer;
        this.inference = system.inference;
        this.narrowings = new Narrowings(system.ops, system.relation);
        this.walker = new FlowWalker<>(system.ops);
        this.containers = new Containers(system.types.journal);
        this.expressions = new Expressions(this);
        this.identifiers = new Identifiers(this);
        this.order = new DeclarationOrder(this);
        this.receivers = new Receivers(this);
        this.accesses = new Accesses(this);
        this.indexing = new Indexing(this);
        this.visibility = new Visibility(this);
        this.nullability = new Nullability(this);
        this.objects = new ObjectLiterals(this);
        this.arrays = new ArrayLiterals(this);
        this.operations = new Operations(this);
        this.arithmetic = new Arithmetic(this);
        this.conditions = new Conditions(this);
        this.assignments = new Assignments(this);
        this.calls = new Calls(this);
        this.overloads = new Overloads(this);
        this.functions = new Functions(this);
        this.results = new Results(this);
        this.generators = new Generators(this);
        this.contexts = new Contexts(this);
        this.expectedMembers = new ExpectedMembers(this);
        this.variables = new Variables(this);
        this.patterns = new Patterns(this);
        this.references = new References(this);
        this.flow = new FlowTypes(this);
        this.evolving = new EvolvingArrays(this);
        this.effects = new Effects(this);
        this.iteration = new Iteration(this);
        this.promises = new Promises(this);
        this.assignability = new Assignability(this);
        this.decorators = new DecoratorProtocols(this);
        this.assigned = new AssignedTypes(this);
        this.looseNulls = new LooseNulls(this);
        this.jsx = new JsxNamespaces(declared);
        this.elements = new JsxElements(this, jsx);
        this.children = new JsxChildren(this, jsx);
    }

    /** The type of an expression where it stands. Its errors are reported. */
    public Type typeOf(Expression expression) {
        return expressions.settled(expression);
    }

    /** Reports a value that does not fit: at the innermost part of it that is wrong, or else at the given place. */
    public void require(Expression value, Type source, Type target, Span place, Situation situation) {
        assignability.check(source, target, value, place, situation, TypeError.NOT_ASSIGNABLE);
    }

    boolean checkAssignable(Type source, Type target, Node errorNode, Situation situation, TsError problem) {
        return assignability.check(source, target, null, errorNode.span(), situation, problem);
    }

    /** Checks an expression whose truth is tested. The body is what runs when it holds. */
    public void condition(Expression test, @Nullable Node body) {
        conditions.checkTruth(test, typeOf(test));
        if (body != null) conditions.checkForgottenCall(test, body);
    }

    /** What a loop or an array pattern takes from a value. */
    public Type iterated(Type iterable, Node place, boolean async) {
        return iteration.element(iterable, async, place);
    }

    /** What {@code for...in} assigns to a variable that was declared before the loop. */
    public Type keysEnumerated(Type object) {
        Type keys = variables.global("Extract", declared.ops.keys.of(object), declared.types.string);
        return keys.is(Kinds.NEVER | Kinds.ANY) ? declared.types.string : keys;
    }

    /** The type without null and undefined, which are reported. */
    public Type nonNullish(Type type, Node place) {
        return nullability.require(type, place);
    }

    /** Checks that a value may be assigned to a reference or a destructuring pattern. */
    public void assign(Expression target, Type source) {
        assignments.toTarget(target, source);
    }

    /** What a function gives by returning a value of this type: in an async one, a promise stands for its value. */
    public Type awaited(Type type, Node place) {
        return results.resolved(type, place);
    }

    /** What the returns of an async function or a generator must fit, given its written result. */
    public Type returned(FunctionLike function, Type result) {
        return results.target(function, result);
    }

    /** Requires that a generator can have its written result. */
    public void generator(FunctionLike function, Type result, TypeNode written) {
        generators.checkWrittenResult(function, result, written);
    }

    /** Checks an element's tag and props. Its type needs neither. */
    public void checkElement(JsxElement element) {
        elements.checkWhole(element);
    }

    public DecoratorProtocol protocolOf(Node decorated) {
        return decorators.of(decorated);
    }

    public boolean isReachable(FlowNode<Node> point) {
        return effects.isReachable(point);
    }

    /** Whether a constructor assigns a field on every path. */
    public boolean isAssignedIn(ConstructorDeclaration constructor, PropertyDeclaration field, Type type) {
        Type atEnd = flow.atExit(field.name(), type, constructor);
        return atEnd != null && !atEnd.includes(UNDEFINED);
    }

    /** Runs the checks that were put off because nothing depends on them. Call it after each file. */
    public void finish() {
        assignability.runPostponed();
    }

    @Override
    public Type variable(VariableLike declaration) {
        if (walker.isInLoop()) variables.noteFromLoop(declaration);
        return walker.apartFromLoops(() -> variables.infer(declaration));
    }

    @Override
    public Type result(FunctionLike function) {
        return walker.apartFromLoops(() -> results.infer(function));
    }

    @Override
    public Optional<TypePredicate> predicate(FunctionLike function) {
        return walker.apartFromLoops(() -> Optional.ofNullable(results.inferPredicate(function)));
    }

    @Override
    public Type expression(Expression expression) {
        return typeOf(expression);
    }

    @Override
    public Type assigned(Symbol member) {
        return walker.apartFromLoops(() -> assigned.of(member));
    }

    @Override
    public Type reference(Node name) {
        return name instanceof QualifiedName dotted ? accesses.qualified(dotted) : expressions.check((Identifier) name);
    }
}
