package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Place;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.relation.Reasons;
import dev.tenon.rask.resolve.TypeResolver;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Calls of functions, methods, variants and values, and the instantiation of what is generic. */
final class Calls {
    private final Body body;

    Calls(Body body) {
        this.body = body;
    }

    Type call(Expr.Call call, Want want) {
        Meaning callee = body.paths.meaning(call.callee(), want);
        return body.functions.noteCall(
                call, invoke(callee, new CallSite(call, call.callee(), call.args(), body.unsafe), want));
    }

    Type methodCall(Expr.MethodCall call, Want want) {
        Meaning base = body.paths.base(call, call.receiver());
        CallSite site = new CallSite(call, call.name(), call.args(), body.unsafe);
        Type result;
        if (base instanceof Meaning.OfType || base instanceof Meaning.OfPackage)
            result = invoke(
                    body.paths.select(base, call.name(), call.typeArgs(), call.name(), RaskCode.NO_SUCH_METHOD),
                    site,
                    want);
        else result = onValue(call, body.solver.look(body.paths.asValue(base, call.receiver())), site);
        return body.functions.noteCall(call, result);
    }

    private Type invoke(Meaning callee, CallSite site, Want want) {
        if (callee instanceof Meaning.Func func) {
            Substitution substitution = instantiate(func, site.name, site.call);
            if (func.method() != null && func.def().result.is(Type.Kind.NAMED))
                body.records.adopt(substitution.apply(func.def().result), want);
            return apply(func.def(), substitution, site, null);
        }
        if (callee instanceof Meaning.Variant variant
                && !variant.variant().payload().isEmpty()) return body.records.variantCall(variant, site, want);
        if (callee instanceof Meaning.Wrapper wrapper && !wrapper.isEmpty())
            return body.wrappers.construct(wrapper, site, want);
        if (callee instanceof Meaning.OfType named && named.type().is(TypeDef.Form.NEWTYPE))
            return body.records.newTypeCall(named.type(), site, want);
        if (callee instanceof Meaning.Value value) {
            if (body.solver.look(value.type()).isUnsolved()) {
                body.arguments.checkEarly(site);
                if (takesItself(value.type(), site)) return Type.UNKNOWN;
            }
            return body.solver.derive(site.call, value.type(), type -> callValue(type, site));
        }
        body.arguments.checkLoosely(site);
        String name = Reporter.quote(body.span(site.name).text());
        if (callee instanceof Meaning.Variant || callee instanceof Meaning.Wrapper)
            return body.error(RaskCode.ARITY_MISMATCH, site.call, name + " has no payload, so it takes no brackets");
        boolean struct = callee instanceof Meaning.OfType named
                && named.type().is(TypeDef.Form.STRUCT)
                && !named.type().def().isLibrary();
        return body.error(
                CommonCode.NOT_CALLABLE,
                site.call,
                name + " cannot be called" + (struct ? ": a struct is built with braces and field names" : ""));
    }

    /** A call of a value whose type is still open waits for that type, so nothing else would apply the occurs check. */
    private boolean takesItself(Type callee, CallSite site) {
        for (int i = 0; i < site.types.size(); i++) {
            if (!callee.resolved().isUnsolved() || !body.unifier.holds(site.types.get(i), callee.resolved())) continue;
            body.error(
                    RaskCode.INFINITE_TYPE,
                    site.args.get(i).value(),
                    Reporter.quote(body.span(site.name).text())
                            + " would have to take itself, so its type would be a part of its own type");
            return body.unifier.unify(callee, Type.UNKNOWN);
        }
        return false;
    }

    private Type callValue(Type type, CallSite site) {
        if (type.is(Type.Kind.FUNCTION))
            return body.arguments.positional(site, type.parameters(), Map.of(), type.returned(), Want.Use.ARGUMENT);
        body.arguments.checkLoosely(site);
        if (type.fitsAll() || body.allowsAnyUse(type)) return Type.UNKNOWN;
        return body.error(CommonCode.NOT_CALLABLE, site.call, Fits.describe(type) + " cannot be called");
    }

    private Type onValue(Expr.MethodCall call, Type receiver, CallSite site) {
        body.seeMember(call.name(), receiver, false);
        Place place = body.changes.place(call.receiver());
        Predicate<Type> ready = type -> !type.is(Type.Kind.VAR)
                || (type.isNumber()
                        && (Casts.isConversion(call)
                                || body.rules.methods.find(type, call.name().text()) != null));
        if (ready.test(receiver)) return method(call, receiver, place, site);
        body.arguments.checkEarly(site);
        TypeVar promise = TypeVar.promise();
        body.solver.until(
                receiver, ready, type -> body.solver.keep(call, promise, method(call, type, place, site)), null);
        return promise;
    }

    private Type method(Expr.MethodCall call, Type receiver, @Nullable Place place, CallSite site) {
        String name = call.name().text();
        if (Casts.isConversion(call) && body.casts.isNumeric(receiver)) return body.casts.convert(call, receiver, site);
        Method method = receiver.fitsAll() ? null : body.rules.methods.find(receiver, name);
        if (method != null && method.def().hasSelf() && isReachable(method)) {
            Substitution substitution =
                    instantiate(new Meaning.Func(method.def(), call.typeArgs(), method), call.name(), call);
            if (receiver.is(body.library.range) && name.equals("step")) refuseZeroStep(call);
            if (place != null) body.changes.receiver(place, method.def(), call);
            return apply(method.def(), substitution, site, place);
        }
        TypeDef.Field field = method == null && receiver.is(Type.Kind.NAMED)
                ? receiver.def().fields.get(name)
                : null;
        if (field != null)
            return callValue(
                    body.access.visibleField(receiver, field, call.name()).resolved(), site);
        body.arguments.checkLoosely(site);
        if (receiver.fitsAll()) return receiver;
        if (method == null)
            return name.equals("to_string")
                    ? body.fits.notDisplayable(call.receiver(), receiver)
                    : noSuchMethod(receiver, call.name(), call.receiver());
        String why = method.def().hasSelf()
                ? " cannot be called through " + receiver.quoted() + ", as it is generic or returns 'Self'"
                : " takes no 'self': call it on the type, not on a value";
        return body.report(method.def()
                .relate(Diagnostic.error(RaskCode.NO_SUCH_METHOD, body.span(call.name()), Reporter.quote(name) + why)));
    }

    /** Through a trait object, a method that is generic or returns {@code Self} is not. */
    private boolean isReachable(Method method) {
        FuncDef def = method.def();
        if (!method.receiver().is(Type.Kind.ANY)
                || method.trait() == null
                || (def.isLibrary() && def.name.equals("clone"))) return true;
        return def.ownParams() == 0 && !body.unifier.holds(def.result, Objects.requireNonNull(def.scope.self()));
    }

    private void refuseZeroStep(Expr.MethodCall call) {
        if (call.args().size() == 1
                && call.args().get(0).value() instanceof Expr.Int step
                && step.value().signum() == 0) body.error(RaskCode.LITERAL_RANGE, step, "a range cannot step by 0");
    }

    /** Without a receiver, the method was sought among the static ones. */
    Type noSuchMethod(Type type, Ident name, @Nullable Expr receiver) {
        String message = Fits.describe(type) + " has no method " + Reporter.quote(name.text());
        boolean own = type.head() instanceof TypeDef def && !def.isLibrary();
        boolean unread =
                body.unit.namespace().incomplete || (own && type.def().unit.namespace().incomplete);
        if (unread || body.rules.traits.hasUnknownTrait(type) || body.allowsAnyUse(type)) return Type.UNKNOWN;
        if (!own && body.unit.older())
            return body.report(
                    Diagnostic.unsupported(body.span(name), message + " today, so this call is not checked"));
        if (type.is(Type.Kind.OPTIONAL)) message += ": use '??', '!' or 'if x? as v' on an optional";
        else if (type.is(Type.Kind.RESULT)) message += ": use 'try', 'catch' or '!' on a result";
        else if (type.is(Type.Kind.PARAM)) message += ": a type parameter has only the methods of its bounds";
        if (receiver != null
                && type.is(Type.Kind.OPTIONAL)
                && body.rules.methods.find(type.arg(0).resolved(), name.text()) != null)
            return body.report(body.fits.offerUnwrap(
                    Diagnostic.error(RaskCode.NO_SUCH_METHOD, body.span(name), message), receiver));
        return body.misspelt(
                RaskCode.NO_SUCH_METHOD,
                name,
                message,
                () -> List.of(body.rules.methods.names(type, receiver == null)));
    }

    /** For a method that an operator or a loop calls. */
    Substitution instantiate(Method method, Node use) {
        return instantiate(new Meaning.Func(method.def(), List.of(), method), use, use);
    }

    private Substitution instantiate(Meaning.Func func, Node name, Node use) {
        FuncDef def = func.def();
        Method method = func.method();
        if (def.open) {
            body.shares = true;
            body.checker.enter(def);
        }
        if (method != null) body.access.requireVisible(method, name);
        Substitution substitution =
                method == null ? body.rules.methods.fresh(def) : body.rules.methods.instantiate(method);
        if (!func.typeArgs().isEmpty()) writtenArguments(func, substitution.args(), use);
        if (!def.typeParams().isEmpty()) {
            requireBounds(
                    def.typeParams(), substitution, !def.hasSelf() && (method == null || method.trait() == null), use);
            if (!body.unit.older()) requireDistinctSides(def, substitution, use);
        }
        if (body.program.probes.isActive() && name != use) body.note(name, substitution.apply(def.type()));
        return substitution;
    }

    /** They are the function's own, or for a static method that has none, as in {@code Vec.new<i32>()}, its type's. */
    private void writtenArguments(Meaning.Func func, List<Type> variables, Node use) {
        FuncDef def = func.def();
        List<Type> written = body.program.types.all(func.typeArgs(), body.scope);
        List<Type> slots = def.ownParams() == 0 && !def.hasSelf()
                ? variables
                : variables.subList(def.outerParams, variables.size());
        boolean counted = slots.size() == written.size();
        if (!counted)
            body.report(def.relate(TypeResolver.countError(def.name, slots.size(), written.size(), body.span(use))));
        for (int i = 0; i < slots.size(); i++)
            if (!body.unifier.unify(slots.get(i), counted ? written.get(i) : Type.UNKNOWN))
                body.fits.mismatch(func.typeArgs().get(i), written.get(i), Want.of(slots.get(i)));
    }

    /** Bounds are checked at the end, when literals have their defaults. */
    void requireBounds(List<TypeParam> params, Substitution substitution, boolean inheritedToo, Node use) {
        for (TypeParam param : params) {
            for (int i = inheritedToo ? 0 : param.inheritedBounds; i < param.bounds.size(); i++) {
                Type argument = substitution.apply(param);
                Type trait = substitution.apply(param.bounds.get(i));
                // A bound such as Iterator<T> also decides its own arguments, which cannot wait.
                if (trait.hasVars()) body.solver.when(argument, known -> body.rules.traits.satisfies(known, trait));
                body.solver.atEnd(() -> {
                    if (!body.rules.traits.satisfies(argument, trait))
                        body.error(
                                RaskCode.UNSATISFIED_BOUND,
                                use,
                                Reasons.lacking(argument.resolved(), trait, body.rules));
                });
            }
        }
    }

    private void requireDistinctSides(FuncDef def, Substitution substitution, Node use) {
        Type declared = def.result.resolved();
        if (!declared.is(Type.Kind.RESULT) || !declared.hasParams()) return;
        body.solver.whenFinal(substitution.apply(declared), result -> {
            if (!result.is(Type.Kind.RESULT)) return;
            Type success = result.arg(0);
            if (body.unifier.errors(result.arg(1)).candidates(success).stream()
                    .anyMatch(error -> body.unifier.same(success, error)))
                body.report(def.relate(Diagnostic.error(
                        RaskCode.INVALID_TYPE,
                        body.span(use),
                        "this call makes both sides of " + declared.quoted() + " the same type, " + success.quoted())));
        });
    }

    private Type apply(FuncDef def, Substitution substitution, CallSite site, @Nullable Place receiver) {
        if (body.program.probes.isActive())
            body.program.probes.seeCall(
                    body.unit,
                    site.name,
                    site.call,
                    () -> new Sighting.Call(site.args, substitution.apply(def.type()), def, Map.of()));
        if (def.isMarked("unsupported")) {
            body.arguments.checkLoosely(site);
            return body.unsupported(site.name, "the library's " + Reporter.quote(def.name));
        }
        if (def.syntax.unsafe() && !site.unsafe)
            body.report(def.relate(Diagnostic.error(
                    RaskCode.NEEDS_UNSAFE,
                    body.span(site.call),
                    "calling " + Reporter.quote(def.name) + " needs an 'unsafe' block")));
        if (!body.arguments.declared(site, def, substitution, receiver)) return Type.UNKNOWN;
        if (def.open) {
            Checker.Progress progress = body.checker.enter(def);
            if (progress.done && progress.calls++ > 0 && progress.openResult) body.fits.markShared(site.call);
        }
        return substitution.apply(def.result);
    }

    Type asValue(Meaning.Func func, Expr use) {
        FuncDef def = func.def();
        if (def.isMarked("variadic")) return body.unsupported(use, Reporter.quote(def.name) + " as a value");
        return instantiate(func, use, use).apply(def.type());
    }
}
