package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypePredicateNode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls, {@code new} and tagged templates: finds the signatures of what is called, and remembers the one that was chosen. */
final class Calls extends Part {
    private final Table<Node, Signature> chosen = types.journal.table();
    private final Set<Node> resolving = new HashSet<>();
    private final Signature untyped = types.signature().build();
    private final Signature failed =
            types.signature().result(Lazy.of(types.error)).build();
    /** For a call whose callee is not known yet, or that has to wait for the other arguments of the call around it. */
    private final Signature pending =
            types.signature().result(Lazy.of(types.silentNever)).build();

    Calls(Typer typer) {
        super(typer);
    }

    private static Expression calleeOf(Expression call) {
        return call instanceof CallExpression plain
                ? plain.callee()
                : CallSite.of(call).callee();
    }

    Type check(Expression call, int mode) {
        Type required = typer.assigned.required(call);
        if (required != null) return required;
        Expression callee = calleeOf(call);
        Nullability.Link link = typer.nullability.linkOf(call, callee, check(callee));
        Signature signature = resolve(call, link.object(), mode);
        if (callee instanceof SuperExpression) return types.voidType;
        if (call instanceof NewExpression && signature.site != null && !signature.has(Signature.CONSTRUCTS)) {
            if (program.has(Flag.NO_IMPLICIT_ANY))
                error(
                        call,
                        ExpressionError.NEW_ON_PLAIN_FUNCTION,
                        Syntax.describe(callee) + " is a plain function, so what 'new' makes of it has no type");
            else if (!signature.resultType().is(VOID))
                error(
                        call,
                        ExpressionError.NEW_ON_RETURNING_FUNCTION,
                        Syntax.describe(callee) + " returns a value, so it cannot be called with 'new'");
            return types.any;
        }
        Type result = typer.assigned.extended(call, signature.resultType());
        if (result == types.symbol && makesSymbol(callee))
            return declared.names.uniqueSymbolFor(Syntax.withParentheses(call).parent());
        if (result.is(VOID) && call.parent() instanceof ExpressionStatement && call instanceof CallExpression plain)
            checkAssertion(plain, signature);
        return signature == pending ? result : typer.nullability.completed(call, link, result);
    }

    private boolean makesSymbol(Expression callee) {
        Expression root =
                callee instanceof PropertyAccess access && access.nameText().equals("for")
                        ? access.expression()
                        : callee;
        return root instanceof Identifier name
                && name.text().equals("Symbol")
                && typer.identifiers.symbolOf(name) == program.global("Symbol", name);
    }

    private void checkAssertion(CallExpression call, Signature signature) {
        boolean asserts = signature.site != null
                && signature.site.declaration instanceof FunctionLike function
                && function.returnType() instanceof TypePredicateNode node
                && node.asserts();
        if (asserts && !call.questionDot() && typer.effects.writtenType(call.callee()) == null) {
            error(
                    call.callee(),
                    TypeError.ASSERTION_THROUGH_INFERRED_NAME,
                    "an assertion must be called through names that are all declared with a type");
        }
    }

    /** The result of a call to a function with one signature that is not generic, or null. */
    @Nullable
    Type plainResult(CallExpression call) {
        if (CommonJs.isRequire(call)
                || call.inChain()
                || call.callee() instanceof SuperExpression
                || makesSymbol(call.callee())
                || Syntax.immediateCall(Nodes.skipParentheses(call.callee())) != null) return null;
        Signature only = ops.structure.onlySignature(check(call.callee()), false);
        return only == null || only.isGeneric() ? null : only.resultType();
    }

    boolean isResolving(Expression call) {
        return resolving.contains(call);
    }

    /** Null while it is being chosen. */
    @Nullable
    Signature signatureOf(Expression call) {
        Signature known = chosen.get(call);
        if (known != null || isResolving(call)) return known;
        return resolve(
                call, call instanceof JsxElement ? types.any : typer.nullability.reached(call, calleeOf(call)), 0);
    }

    /** The type of the parameter that an argument is passed for, or null if the node is no argument. */
    @Nullable
    Type parameterFor(Expression call, Node node) {
        if (CommonJs.isRequire(call)
                || calleeOf(call) == node
                || (call instanceof JsxElement && !(node instanceof JsxProps))) return null;
        Signature signature = signatureOf(call);
        if (signature == null) return types.any;
        int position = typer.overloads.positionOf(CallSite.of(call), node);
        Type rest = signature.restType();
        return rest != null && position >= signature.fixedCount()
                ? Objects.requireNonNullElse(
                        ops.indexed.find(rest, types.numberLiteral(position - signature.fixedCount())), types.unknown)
                : ops.signatures.typeAt(signature, position);
    }

    /** What a function that is called where it is written receives for a parameter, or null. */
    @Nullable
    Type passedAtOnce(CallExpression call, int position, Parameter parameter) {
        List<? extends Argument> arguments = typer.overloads.arguments(CallSite.of(call));
        if (parameter.has(Modifiers.REST)) return typer.inference.calls.gather(arguments, position, types.any, null, 0);
        if (position < arguments.size())
            return ops.widening.literals(arguments.get(position).check(types.any, null, 0));
        return parameter.initializer() == null ? types.undefined : null;
    }

    private Signature resolve(Expression call, Type callee, int mode) {
        Signature signature = chosen.get(call);
        if (signature != null) return signature;
        boolean outermost = resolving.add(call);
        int watch = typer.walker.watch();
        try {
            // Checking the arguments may ask once more for something that is being resolved, without that being a
            // cycle.
            signature =
                    outermost ? declared.cycles.afresh(() -> choose(call, callee, mode)) : choose(call, callee, mode);
        } finally {
            if (outermost) resolving.remove(call);
        }
        if (typer.walker.leaned(watch) || signature == pending) return signature;
        Signature inner = chosen.get(call);
        if (inner != null) return inner;
        chosen.put(call, signature);
        if (signature == untyped || signature == failed)
            CallSite.of(call).arguments().forEach(this::check);
        return signature;
    }

    private Signature choose(Expression call, Type written, int mode) {
        if (call instanceof JsxElement element) {
            List<Signature> candidates = typer.elements.candidates(element);
            return candidates == null ? untyped : among(call, candidates);
        }
        List<TypeNode> typeArguments = CallSite.of(call).typeArguments();
        Expression callee = calleeOf(call);
        if (callee instanceof SuperExpression) {
            ClassLike owner = written.is(ANY) ? null : Nodes.enclosing(call, ClassLike.class);
            return owner == null
                    ? untyped
                    : among(call, declared.bases.inheritedConstructors(program.symbolOf(owner.node())));
        }
        Type type = typer.nullability.require(written, callee, !(call instanceof NewExpression));
        if (type == types.silentNever) return pending;
        Type apparent = ops.constraints.apparent(type);
        if (apparent == types.error) return failed;
        List<Signature> calls = ops.structure.signatures(apparent, false);
        List<Signature> constructors = ops.structure.signatures(apparent, true);
        boolean anyFunction = calls.isEmpty()
                && constructors.isEmpty()
                && !(call instanceof NewExpression)
                && !apparent.is(UNION)
                && !ops.structure.reduced(apparent).is(NEVER)
                && relation.isAssignable(type, ops.globals.function());
        if (apparent.is(ANY) || anyFunction) {
            if (!typeArguments.isEmpty())
                error(call, TypeError.TYPE_ARGUMENTS_ON_UNTYPED, "a function with no type takes no type arguments");
            return untyped;
        }
        if (call instanceof NewExpression) return construct(call, type, calls, constructors);
        if (calls.isEmpty()) calls = ofJoinedArrays(callee);
        if (calls.isEmpty()) return notCallable(call, type, !constructors.isEmpty());
        if (calls.get(0).site != null
                && calls.get(0).site.declaration instanceof Node function
                && function.has(Modifiers.CONSTRUCTS)) return notCallable(call, type, true);
        if ((mode & Argument.SKIP_GENERIC_FUNCTIONS) != 0
                && typeArguments.isEmpty()
                && calls.stream().anyMatch(this::makesFunction)) {
            InferenceContext around = typer.contexts.inferenceAt(call);
            if (around != null) around.skippedGenericFunction = true;
            return pending;
        }
        return among(call, calls);
    }

    private Signature among(Expression call, List<Signature> signatures) {
        return signatures.isEmpty()
                ? failed
                : typer.overloads.choose(CallSite.of(call), signatures, guess -> {
                    if (!typer.walker.isInLoop() && chosen.get(call) == null) chosen.put(call, guess);
                });
    }

    private boolean makesFunction(Signature signature) {
        return signature.isGeneric()
                && signature.resultType() instanceof ShapeType result
                && !result.members().calls.isEmpty();
    }

    /** A method of a union of arrays whose overloads do not combine is that of one array of all the elements. */
    private List<Signature> ofJoinedArrays(Expression callee) {
        String name = Syntax.isAccess(callee) ? typer.references.nameOf(callee) : null;
        if (name == null) return List.of();
        Type arrays =
                ops.constraints.baseOrSelf(values.nonNullable(check(Objects.requireNonNull(Syntax.objectOf(callee)))));
        if (!arrays.is(UNION) || !arrays.every(ops.tuples::isArrayOrTuple)) return List.of();
        Type joined = ops.tuples.array(
                ops.unions.map(arrays, array -> ops.structure.indexValue(array, types.number)),
                arrays.some(ops.tuples::isReadonly));
        Type method = ops.structure.propertyType(joined, name);
        return method == null ? List.of() : ops.structure.signatures(method, false);
    }

    private Signature notCallable(Expression call, Type type, boolean constructs) {
        Expression callee = calleeOf(call);
        Node place = callee instanceof PropertyAccess access ? access.name() : callee;
        if (constructs) {
            Diagnostic diagnostic = TsError.at(
                    call.span(),
                    ExpressionError.CONSTRUCTOR_NEEDS_NEW,
                    Syntax.describe(callee) + " is a constructor, so it needs 'new'");
            program.report(
                    Nodes.isEntityName(callee)
                            ? diagnostic.withFix(
                                    Fix.of("Add 'new'", call.tree().file().span(call.start(), call.start()), "new "))
                            : diagnostic);
            return failed;
        }
        Type plain = ops.unions.filter(
                type, member -> ops.structure.signatures(member, false).isEmpty());
        String why = plain.is(NEVER) && type.is(UNION)
                ? "the signatures in " + quoted(type) + " do not agree"
                : plain == type ? "it is " + quoted(type) : "it may be " + quoted(plain);
        error(place, ExpressionError.NOT_CALLABLE, Syntax.describe(callee) + " cannot be called, since " + why);
        return failed;
    }

    private Signature construct(Expression call, Type type, List<Signature> calls, List<Signature> constructors) {
        if (constructors.isEmpty()) {
            if (!calls.isEmpty()) return among(call, calls);
            error(
                    calleeOf(call),
                    ExpressionError.NOT_CONSTRUCTABLE,
                    Syntax.describe(calleeOf(call)) + " is no constructor, but " + quoted(type));
            return failed;
        }
        if (!typer.visibility.checkConstructor(call, constructors.get(0))) return failed;
        if (constructors.stream().noneMatch(signature -> signature.has(Signature.ABSTRACT_CONSTRUCTOR)))
            return among(call, constructors);
        error(
                call,
                ClassError.ABSTRACT_INSTANTIATED,
                Syntax.describe(calleeOf(call)) + " is abstract, so it cannot be instantiated");
        return failed;
    }

    Type checkImport(ImportCall call) {
        call.arguments().forEach(this::check);
        if (call.arguments().isEmpty()) return global("Promise", types.any);
        Expression specifier = call.arguments().get(0);
        typer.checkAssignable(
                check(specifier),
                types.string,
                specifier,
                Situation.of(CommonCode.NOT_ASSIGNABLE, "a module's name must be a string"),
                TypeError.SPECIFIER_NOT_STRING);
        Symbol module = specifier instanceof StringLiteral name ? program.modules.resolve(name) : null;
        if (module == null) return global("Promise", types.any);
        Type exports = declared.commonJs.ofModule(module);
        if (!program.modules.isOwnDefault(module, (StringLiteral) specifier) || exports.is(ANY))
            return typer.promises.promiseOf(exports);
        Type asDefault = typer.objects.shape(
                call,
                Traits.CLOSED,
                Members.ofProperties(List.of(Property.of(Symbol.DEFAULT, 0, null, exports)), List.of()));
        return typer.promises.promiseOf(
                exports.is(OBJECT)
                        ? ops.spreads.spread(
                                exports, asDefault, false, members -> typer.objects.shape(call, Traits.CLOSED, members))
                        : asDefault);
    }
}
