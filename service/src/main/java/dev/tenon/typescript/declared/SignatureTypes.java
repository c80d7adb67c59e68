package dev.tenon.typescript.declared;

import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Instantiator;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Assigned;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.LiteralTypeNode;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signatures of functions, methods, constructors and function types. */
public final class SignatureTypes {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;
    private final Table<Node, Signature> signatures;
    private final Table<Node, Type> results;

    SignatureTypes(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.signatures = types.journal.table();
        this.results = types.journal.table();
    }

    /** Its site's declaration is the function's node. Its parameters and result resolve on first use. */
    public Signature of(FunctionLike function) {
        Signature known = signatures.get(function.node());
        return known != null ? known : signatures.put(function.node(), create(function));
    }

    /** The signatures that callers see among declarations: an implementation after its overloads is left out. */
    public List<Signature> visible(List<? extends Node> declarations) {
        List<Signature> all = new ArrayList<>(1);
        Node previous = null;
        for (Node node : declarations) {
            if (!(node instanceof FunctionLike function)) continue;
            boolean implementsOverloads = function.body() != null
                    && previous != null
                    && previous.kind() == node.kind()
                    && previous.parent().equals(node.parent());
            Signature whole = function instanceof Expression ? null : ofWholeType(function);
            if (!implementsOverloads) all.add(whole != null ? whole : of(function));
            previous = node;
        }
        return all;
    }

    /** The signature of the type that a doc comment gives a whole function, if it has exactly one. */
    public @Nullable Signature ofWholeType(FunctionLike function) {
        TypeNode written = function.header().wholeType();
        List<Signature> all = written == null ? List.of() : ops.structure.signatures(declared.type(written), false);
        return all.size() == 1 ? all.get(0) : null;
    }

    /** Whether a signature can be given this many type arguments. */
    public boolean takes(Signature signature, int typeArguments) {
        return typeArguments <= signature.typeParameters.length
                && typeArguments >= Instantiator.requiredCount(signature.typeParameters);
    }

    private Signature create(FunctionLike function) {
        Node node = function.node();
        Signature.Builder built = types.signature().site(Declared.siteAt(node));
        List<Parameter> parameters = new ArrayList<>(function.parameters().size());
        int flags = flagsOf(node);
        int required = 0;
        int given = isUntypedJavaScript(function) ? 0 : argumentsGivenAtOnce(node);
        boolean rest = false;
        for (var parameter : function.parameters()) {
            if (parameter.isThis() && parameters.isEmpty()) {
                built.receiver(types.journal.lazy(() -> declared.typeOf(program.symbolOf(parameter))));
                continue;
            }
            String name = parameter.name() instanceof Identifier plain ? plain.text() : "arg" + parameters.size();
            parameters.add(new Parameter(name, types.journal.lazy(() -> passed(parameter)), parameter.span()));
            rest = parameter.has(Modifiers.REST);
            boolean optional = rest
                    || parameter.has(Modifiers.OPTIONAL)
                    || parameter.initializer() != null
                    || (parameter.type() == null && parameters.size() > given);
            if (!optional) required = parameters.size();
            if (parameter.type() instanceof LiteralTypeNode
                    || (parameter.type() instanceof KeywordTypeNode keyword && keyword.keyword() == Token.NULL))
                flags |= Signature.SPECIALIZED;
        }
        // An interface that merges with a class may give it further type parameters.
        var generic = node instanceof ConstructorDeclaration
                ? declared.parameters.ownedBy(program.symbolOf(node.parent()))
                : declared.parameters.of(function);
        if (function.returnType() instanceof TypePredicateNode predicate)
            built.predicate(types.journal.lazy(() -> predicate(function, predicate)));
        else if (mayImplyPredicate(function, parameters))
            built.predicate(types.journal.lazy(() -> declared.inferrer().predicate(function), Optional::empty));
        return built.flags(flags)
                .typeParameters(generic)
                .parameters(parameters, required, rest)
                .result(types.journal.lazy(() -> result(function)))
                .build();
    }

    private static boolean mayImplyPredicate(FunctionLike function, List<Parameter> parameters) {
        return function.returnType() == null
                && function.body() != null
                && !parameters.isEmpty()
                && !function.isAsync()
                && !function.isGenerator()
                && !(function instanceof ConstructorDeclaration || function instanceof AccessorDeclaration);
    }

    private static int flagsOf(Node node) {
        if (node instanceof MethodDeclaration) return Signature.METHOD;
        if (node instanceof ConstructorDeclaration) {
            return Signature.METHOD
                    | Signature.CONSTRUCTS
                    | (node.parent().has(Modifiers.ABSTRACT) ? Signature.ABSTRACT_CONSTRUCTOR : 0)
                    | (node.has(Modifiers.PRIVATE) ? Signature.PRIVATE : 0)
                    | (node.has(Modifiers.PROTECTED) ? Signature.PROTECTED : 0);
        }
        boolean constructs = (node instanceof FunctionTypeNode type && type.isConstructor())
                || (node instanceof CallSignature member && member.isConstructor());
        return constructs
                ? Signature.CONSTRUCTS | (node.has(Modifiers.ABSTRACT) ? Signature.ABSTRACT_CONSTRUCTOR : 0)
                : 0;
    }

    /** Callers may leave out any argument of a JavaScript function that says nothing of its parameters. */
    private static boolean isUntypedJavaScript(FunctionLike function) {
        Node node = function.node();
        if (!node.tree().isJavaScript()
                || node.has(Modifiers.DOC)
                || function.header().wholeType() != null) return false;
        if (node.parent() instanceof VariableLike variable && variable.type() != null) return false;
        return function.parameters().stream()
                .allMatch(parameter -> parameter.has(Modifiers.DOC)
                        || (parameter.type() == null && !parameter.has(Modifiers.OPTIONAL | Modifiers.ANNOTATES)));
    }

    /** A function that is called where it is written need not be given its untyped parameters. */
    private static int argumentsGivenAtOnce(Node function) {
        Node callee = function;
        while (callee.parent() instanceof ParenthesizedExpression) callee = callee.parent();
        return callee.parent() instanceof CallExpression call && call.callee().equals(callee)
                ? call.arguments().size()
                : Integer.MAX_VALUE;
    }

    /** What a caller may pass: a default value lets it pass undefined. */
    private Type passed(VariableLike parameter) {
        Type inside = declared.values.of(parameter);
        return parameter.initializer() == null ? inside : ops.unions.orUndefined(inside);
    }

    private Optional<TypePredicate> predicate(FunctionLike function, TypePredicateNode node) {
        Type type = node.type() == null ? null : declared.type(node.type());
        if (!(node.subject() instanceof Identifier name) || name.text().equals("this"))
            return Optional.of(new TypePredicate(node.asserts(), TypePredicate.RECEIVER, type));
        List<Parameter> parameters = of(function).parameters;
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equals(name.text()))
                return Optional.of(new TypePredicate(node.asserts(), i, type));
        }
        return Optional.empty();
    }

    /** The result as it is written: a constructor's class, or a getter's annotation or its setter's. Otherwise null. */
    public @Nullable Type writtenResult(FunctionLike function) {
        Node node = function.node();
        if (node instanceof ConstructorDeclaration) return declared.declaredType(program.symbolOf(node.parent()));
        if (function.returnType() != null) return declared.type(function.returnType());
        Signature whole = ofWholeType(function);
        if (whole == null && node.tree().isJavaScript()) whole = ofHolder(node);
        if (whole != null) return whole.resultType();
        TypeNode bySetter = node instanceof AccessorDeclaration accessor && accessor.isGetter()
                ? ValueTypes.annotation(declared.members.symbolOf(node), false)
                : null;
        return bySetter == null ? null : declared.type(bySetter);
    }

    /** In JavaScript, the type of a variable is also that of the function that it starts with. */
    private @Nullable Signature ofHolder(Node function) {
        TypeNode written = function.parent() instanceof VariableDeclaration variable
                ? variable.type()
                : Assigned.annotationOf(function.parent());
        return written == null || !(function instanceof Expression)
                ? null
                : ops.structure.onlySignature(declared.type(written), false);
    }

    /** Whether the function's result is being worked out, so that asking for it would be circular. */
    public boolean isResolvingResult(FunctionLike function) {
        return declared.cycles.isOpen(of(function));
    }

    public Type result(FunctionLike function) {
        Type known = results.get(function.node());
        if (known != null) return known;
        boolean reentered = isResolvingResult(function);
        Type result = declared.cycles.guard(
                of(function),
                () -> {
                    Type written = writtenResult(function);
                    return written != null
                            ? written
                            : function.body() == null
                                    ? types.any
                                    : declared.inferrer().result(function);
                },
                types.error,
                () -> circularResult(function));
        if (reentered) return result;
        known = results.get(function.node());
        return known != null ? known : results.put(function.node(), result);
    }

    private Type circularResult(FunctionLike function) {
        if (function.returnType() != null) {
            program.error(
                    function.returnType(),
                    TypeError.CIRCULAR_WRITTEN_RESULT,
                    "this result type needs itself to be worked out");
        } else if (program.has(Flag.NO_IMPLICIT_ANY)) {
            Node node = function.node();
            boolean named = function.name() == null
                    && (node.parent() instanceof VariableDeclaration || node.parent() instanceof PropertyAssignment);
            Node place = Nodes.nameOrSelf(named ? node.parent() : node);
            program.error(
                    place,
                    place.equals(node) ? TypeError.CIRCULAR_NAMELESS_RESULT : TypeError.CIRCULAR_RESULT,
                    "this function's result depends on itself, so its type must be written");
        }
        return types.any;
    }
}
