package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;
import static dev.tenon.types.model.Kinds.UNIQUE_SYMBOL;

import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import org.jspecify.annotations.Nullable;

/** The types of variables, parameters and fields that have no annotation. */
final class Variables extends Part {
    private final Table<Node, Type> fromLoops = types.journal.table();

    Variables(Typer typer) {
        super(typer);
    }

    Type infer(VariableLike variable) {
        Type type = unwidened(variable);
        if (type == null) {
            reportImplicitAny(variable);
            return variable.node().has(Modifiers.REST) && variable instanceof Parameter
                    ? ops.tuples.array(types.any)
                    : types.any;
        }
        Symbol symbol = variable.name() instanceof BindingPattern ? null : program.symbolOf(variable.node());
        if (type.is(UNIQUE_SYMBOL)
                && (type.site == null || type.site.declaration != symbol)
                && !(variable instanceof Parameter)) return types.symbol;
        return ops.widening.of(type);
    }

    /** Null where nothing says. */
    @Nullable
    Type unwidened(VariableLike variable) {
        Node node = variable.node();
        Statement loop = Syntax.loopDeclaring(node);
        if (loop != null) return loop instanceof ForOfStatement of ? elementOf(of) : keyOf((ForInStatement) loop);
        if (variable instanceof BindingElement element) {
            if (!strictNulls()) typer.looseNulls.check(variable);
            return typer.patterns.ofElement(element);
        }
        Type automatic = variable instanceof VariableDeclaration declaration ? automatic(declaration) : null;
        if (automatic != null) return automatic;
        Type expected = variable instanceof Parameter parameter ? fromContext(parameter) : null;
        if (expected != null) return expected;
        if (node.tree().isJavaScript()
                && Syntax.isEmptyArray(variable.initializer())
                && variable.name() instanceof Identifier) {
            reportImplicitAny(variable);
            return ops.tuples.array(types.any);
        }
        if (!strictNulls()) typer.looseNulls.check(variable);
        if (variable.initializer() != null)
            return widenedUnlessConstant(variable, ofInitializer(variable, variable.initializer()));
        if (variable instanceof PropertyDeclaration field
                && field.parent() instanceof ClassLike
                && program.has(Flag.NO_IMPLICIT_ANY)) return fromConstructor(field);
        return variable.name() instanceof BindingPattern pattern ? typer.patterns.implied(pattern, false) : null;
    }

    /** A variable that starts with nothing, or with an empty array, takes the type of what is put in it. */
    private @Nullable Type automatic(VariableDeclaration variable) {
        if (!(program.has(Flag.NO_IMPLICIT_ANY) || variable.tree().isJavaScript())
                || variable.name() instanceof BindingPattern
                || variable.isAmbient()
                || variable.parent().has(Modifiers.EXPORT)) return null;
        Expression value = variable.initializer();
        boolean startsEmpty = value == null
                || Nodes.skipParentheses(value) instanceof NullLiteral
                || typer.identifiers.isUndefined(value);
        if (startsEmpty && !variable.variableKind().isConstant()) return types.auto;
        return Syntax.isEmptyArray(value) ? typer.evolving.automaticArray() : null;
    }

    /**
     * In {@code const next = node.child(); node = next}, the loop that is following {@code node} already knows enough to find
     * the function that is called. Asking afresh would close a cycle.
     */
    void noteFromLoop(VariableLike variable) {
        Expression value =
                Nodes.rootDeclaration(variable.node()) instanceof VariableDeclaration root && root.type() == null
                        ? root.initializer()
                        : null;
        Type type = value == null || fromLoops.get(value) != null ? null : typer.expressions.withoutOperands(value);
        if (value != null && type != null) fromLoops.put(value, type);
    }

    Type ofInitializer(VariableLike variable, Expression value) {
        Type type = fromLoops.get(value);
        if (type == null) type = typer.expressions.withoutOperands(value);
        if (type == null) type = typer.expressions.settled(value);
        return Nodes.rootDeclaration(variable.node()) instanceof Parameter
                        && variable.name() instanceof BindingPattern pattern
                ? typer.patterns.padded(type, pattern)
                : type;
    }

    Type widenedUnlessConstant(VariableLike variable, Type type) {
        Node root = Nodes.rootDeclaration(variable.node());
        boolean constant = root instanceof VariableDeclaration declaration
                ? declaration.variableKind().isConstant()
                : root instanceof PropertyDeclaration && root.has(Modifiers.READONLY);
        return constant ? type : ops.widening.literals(type);
    }

    private @Nullable Type fromContext(Parameter parameter) {
        Type expected = expectedOf(parameter);
        if (expected == null || parameter.initializer() == null) return expected;
        if (!typer.functions.hasModel((FunctionLike) parameter.parent())) return expected;
        // A default that is wider than what is passed widens the parameter.
        Type fallback = ofInitializer(parameter, parameter.initializer());
        Type widened = ops.widening.literals(fallback);
        return !relation.isAssignable(fallback, expected) && relation.isAssignable(expected, widened)
                ? widened
                : expected;
    }

    /** What the context of a function expression passes for a parameter, or null. */
    @Nullable
    Type expectedOf(Parameter parameter) {
        if (!(parameter.parent() instanceof FunctionLike function)) return null;
        Signature whole = declared.signatures.ofWholeType(function);
        if (whole == null && !Syntax.isFunctionValue(function.node())) return null;
        int position = function.parameters().indexOf(parameter)
                - (function.parameters().get(0).isThis() ? 1 : 0);
        CallExpression call = Syntax.immediateCall(function.node());
        if (call != null && whole == null && position >= 0) return typer.calls.passedAtOnce(call, position, parameter);
        Signature model = whole != null ? whole : typer.functions.modelOf(function);
        if (model == null || position < 0) return model == null ? null : model.receiverType();
        return parameter.has(Modifiers.REST)
                ? ops.signatures.restFrom(model, position, false)
                : ops.signatures.findTypeAt(model, position);
    }

    /** A field with neither type nor value has the type of what its constructor or static blocks assign. */
    private @Nullable Type fromConstructor(PropertyDeclaration field) {
        boolean isStatic = field.has(Modifiers.STATIC);
        for (Member member : ((ClassLike) field.parent()).members()) {
            Type type = (isStatic ? member instanceof StaticBlock : member instanceof ConstructorDeclaration)
                    ? typer.flow.atExit(field.name(), types.auto, member)
                    : null;
            if (type != null && !type.every(each -> each.is(NULLISH)) && !typer.evolving.isAutomatic(type)) return type;
        }
        return null;
    }

    Type elementOf(ForOfStatement loop) {
        return typer.iteration.element(
                typer.nullability.require(typer.expressions.settled(loop.expression()), loop.expression()),
                loop.isAwait(),
                loop.expression());
    }

    Type keyOf(ForInStatement loop) {
        Type keys = ops.keys.of(typer.nullability.withoutAbsence(typer.expressions.settled(loop.expression())));
        return keys.is(TYPE_PARAMETER | KEYOF) ? global("Extract", keys, types.string) : types.string;
    }

    void reportImplicitAny(VariableLike variable) {
        Node node = variable.node();
        Node member = Nodes.rootDeclaration(node) instanceof Parameter parameter ? parameter.parent() : node;
        boolean hidden = member.isAmbient()
                && (member.has(Modifiers.PRIVATE)
                        || (member instanceof Named named && named.name() instanceof PrivateName));
        if (!program.has(Flag.NO_IMPLICIT_ANY) || hidden) return;
        TsError problem = switch (node.kind()) {
            case PARAMETER -> node.has(Modifiers.REST) ? TypeError.UNTYPED_REST_PARAMETER : TypeError.UNTYPED_PARAMETER;
            case BINDING_ELEMENT -> TypeError.UNTYPED_PATTERN_ENTRY;
            case PROPERTY_DECLARATION -> TypeError.UNTYPED_MEMBER;
            default -> TypeError.UNTYPED_VARIABLE;
        };
        Node name = Nodes.nameOrSelf(node);
        error(
                node instanceof Parameter ? node : name,
                problem,
                "nothing says what type '" + name.span().text() + "' has, so it must be written");
    }
}
