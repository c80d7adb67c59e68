package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.resolve.TypeResolver;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import dev.tenon.rask.syntax.TypeExpr;
import dev.tenon.source.Span;
import java.util.List;
import java.util.Set;

/** Tells what names and dotted paths mean. */
final class Paths {
    private static final Set<String> NUMBER_CONSTANTS = Set.of("MIN", "MAX", "ZERO", "ONE");
    private static final Set<String> FLOAT_CONSTANTS = Set.of("EPSILON", "NAN", "INFINITY");

    private final Body body;

    Paths(Body body) {
        this.body = body;
    }

    Type value(Expr expr, Want want) {
        Meaning meaning = meaning(expr, want);
        return meaning instanceof Meaning.Value value ? value.type() : asValue(meaning, expr);
    }

    Meaning meaning(Expr expr, Want want) {
        if (!(expr instanceof Expr.Name) && !(expr instanceof Expr.Field)) return new Meaning.Value(body.infer(expr));
        body.budget.enter();
        Meaning meaning = expr instanceof Expr.Name name ? name(name, want) : field((Expr.Field) expr);
        body.budget.leave();
        if (meaning instanceof Meaning.Value value) {
            body.note(expr, value.type());
            body.tainted |= value.type() == Type.UNKNOWN;
        } else if (meaning instanceof Meaning.OfType type) body.note(expr, type.type());
        return meaning;
    }

    /** What stands before the dot or bracket of a field, call or index. A {@code try} before the chain may apply to it. */
    Meaning base(Expr step, Expr base) {
        Tries.Attempt attempt = body.tries.following(step, base);
        Meaning meaning = meaning(base, Want.FREE);
        if (!(meaning instanceof Meaning.Value value)) return meaning;
        body.bindings.sawBase(step, value.type());
        return attempt == null ? meaning : new Meaning.Value(attempt.offer(base, value.type()));
    }

    private Meaning name(Expr.Name name, Want want) {
        body.seeName(name.ident(), want.core(), false);
        Variable local = body.locals.find(name.text());
        if (local != null)
            return new Meaning.Value(
                    name.typeArgs().isEmpty() ? use(local, name) : notGeneric(name.text(), name.typeArgs(), name));
        Type core = want.core();
        // A variant that shares a name with Some, None, Ok or Err is what that name means where its enum is wanted.
        if (core != null
                && core.is(TypeDef.Form.ENUM)
                && Meaning.Wrapper.named(name.text()) != null
                && core.def().variants.containsKey(name.text()))
            return new Meaning.Variant(core, core.def().variants.get(name.text()));
        return global(name.ident(), name.typeArgs(), name);
    }

    Type use(Variable local, Node name) {
        Span discarded = local.discarded;
        if (discarded != null)
            return body.report(Diagnostic.error(
                            RaskCode.INVALID_DISCARD,
                            body.span(name),
                            Reporter.quote(local.name) + " is used after it was discarded")
                    .withRelated(discarded, "it is discarded here"));
        if (body.functions.inClosure()) body.borrows.mention(local, name);
        return local.type;
    }

    private Type notGeneric(String name, List<TypeExpr> typeArgs, Node place) {
        return body.report(TypeResolver.countError(name, 0, typeArgs.size(), body.span(place)));
    }

    /** A name that is not a local. */
    private Meaning global(Ident name, List<TypeExpr> typeArgs, Node place) {
        body.seeName(name, null, false);
        Type param = body.scope.find(name.text());
        if (param != null) return param == Type.UNKNOWN ? Meaning.UNKNOWN : new Meaning.OfType(param);
        Symbol symbol = body.program.names.find(body.unit, name);
        if (symbol == null) symbol = body.program.names.implicitModule(body.unit, name.text());
        if (symbol != null) return ofSymbol(symbol, typeArgs, place);
        Meaning wrapper = Meaning.Wrapper.named(name.text());
        if (wrapper != null) return wrapper;
        TypeDef.Variant ordering = body.library.ordering.variants.get(name.text());
        if (ordering != null) return new Meaning.Variant(body.library.ordering.type, ordering);
        body.program.names.missing(body.unit, name, RaskCode.UNDEFINED_NAME, "name", body.locals.names());
        return Meaning.UNKNOWN;
    }

    private Meaning ofSymbol(Symbol symbol, List<TypeExpr> typeArgs, Node place) {
        if (symbol instanceof FuncDef def) return new Meaning.Func(def, typeArgs, null);
        if (symbol instanceof Namespace namespace) return new Meaning.OfPackage(namespace);
        if (symbol instanceof ConstDef def) return new Meaning.Value(constant(def, place));
        if (!(symbol instanceof TypeDef def)) return Meaning.UNKNOWN;
        Type type = body.program.types.apply(def, body.program.types.all(typeArgs, body.scope), place, body.unit);
        return type == Type.UNKNOWN ? Meaning.UNKNOWN : new Meaning.OfType(type);
    }

    private Type constant(ConstDef def, Node use) {
        body.changes.sawConstant(def, use);
        if (!def.type.hasVars()) return def.type;
        Checker.Progress progress = body.checker.enter(def);
        Type type = def.type.resolved();
        if (!progress.done && type.isUnsolved())
            return body.report(def.relate(Diagnostic.error(
                    RaskCode.CANNOT_INFER,
                    body.span(use),
                    "the type of " + Reporter.quote(def.name) + " depends on itself")));
        // A constant that is an open number is open anew at each use, so that the order of its users does not matter.
        if (type instanceof TypeVar open && open.isNumber())
            return def.syntax.value() instanceof Expr.Int literal
                    ? body.literals.open(use, literal.value())
                    : body.solver.literal(open.twin());
        body.shares |= type.hasVars();
        return type;
    }

    private Meaning field(Expr.Field field) {
        Meaning base = base(field, field.base());
        if (base instanceof Meaning.OfType || base instanceof Meaning.OfPackage)
            return select(base, field.name(), field.typeArgs(), field, RaskCode.NO_SUCH_FIELD);
        return new Meaning.Value(body.access.field(field, asValue(base, field.base()), field.name()));
    }

    /** The path of a pattern or struct literal. Its type arguments go to the type in it. */
    Meaning path(TypeExpr.Named written) {
        Meaning meaning = global(written.path().get(0), written.args(), written);
        for (Ident name : written.path().subList(1, written.path().size())) {
            if (meaning instanceof Meaning.OfType || meaning instanceof Meaning.OfPackage)
                meaning = select(meaning, name, written.args(), written, RaskCode.NO_SUCH_VARIANT);
            else if (!meaning.equals(Meaning.UNKNOWN))
                return new Meaning.Value(body.error(
                        RaskCode.NO_SUCH_VARIANT,
                        name,
                        "only a package or an enum can stand before " + Reporter.quote(name.text())));
        }
        return meaning;
    }

    /** A member of a package or type. The code is that for a type that lacks it. */
    Meaning select(Meaning owner, Ident name, List<TypeExpr> typeArgs, Node place, RaskCode missing) {
        if (owner instanceof Meaning.OfPackage found)
            return ofSymbol(
                    body.program.names.member(body.unit, found.namespace(), name, RaskCode.UNDEFINED_NAME),
                    typeArgs,
                    place);
        Type type = ((Meaning.OfType) owner).type().resolved();
        body.seeMember(name, type, true);
        String text = name.text();
        if (type.is(TypeDef.Form.ENUM) && type.def().variants.containsKey(text))
            return new Meaning.Variant(type, type.def().variants.get(text));
        Meaning.Wrapper wrapper = type.isWrapper() ? Meaning.Wrapper.named(text) : null;
        if (wrapper != null && wrapper.type().kind() == type.kind()) return new Meaning.Wrapper(text, type);
        if (isNumberConstant(type, text)) return new Meaning.Value(type);
        Method method = body.rules.methods.find(type, text);
        if (method != null && !method.def().hasSelf()) return new Meaning.Func(method.def(), typeArgs, method);
        if (method != null)
            return new Meaning.Value(body.report(method.def()
                    .relate(Diagnostic.error(
                            RaskCode.NO_SUCH_METHOD,
                            body.span(name),
                            Reporter.quote(text) + " takes 'self': call it on a value, not on the type"))));
        if (type.is(TypeDef.Form.ENUM) && (Ident.isCapitalised(text) || missing != RaskCode.NO_SUCH_METHOD))
            return new Meaning.Value(noSuchVariant(type, name));
        if (missing == RaskCode.NO_SUCH_METHOD) return new Meaning.Value(body.calls.noSuchMethod(type, name, null));
        return new Meaning.Value(
                body.error(missing, name, "the type " + type.quoted() + " has no member " + Reporter.quote(text)));
    }

    Type noSuchVariant(Type type, Ident name) {
        if (type.def().unit.namespace().incomplete) return Type.UNKNOWN;
        if (type.def().isLibrary() && body.unit.older())
            return body.unsupported(name, "a variant that " + type.quoted() + " lacks today");
        return body.misspelt(
                RaskCode.NO_SUCH_VARIANT,
                name,
                Reporter.quote(type.def().name) + " has no variant " + Reporter.quote(name.text()),
                () -> List.of(type.def().variants.keySet()));
    }

    private boolean isNumberConstant(Type type, String name) {
        Set<BuiltinTrait> bounds = body.unifier.numericBounds(type);
        if (FLOAT_CONSTANTS.contains(name)) return type.isFloat() || bounds.contains(BuiltinTrait.FLOAT);
        return NUMBER_CONSTANTS.contains(name) && (type.isNumber() || !bounds.isEmpty());
    }

    Type asValue(Meaning meaning, Expr expr) {
        if (meaning instanceof Meaning.Value value) return value.type();
        if (meaning instanceof Meaning.Func func) return body.calls.asValue(func, expr);
        if (meaning instanceof Meaning.Variant variant) {
            List<Type> payload = body.records.payload(variant, expr);
            return payload.isEmpty() ? variant.owner() : Type.function(payload, variant.owner());
        }
        if (meaning instanceof Meaning.Wrapper wrapper)
            return wrapper.isEmpty()
                    ? wrapper.type()
                    : Type.function(List.of(wrapper.type().arg(wrapper.isError() ? 1 : 0)), wrapper.type());
        String kind = meaning instanceof Meaning.OfType ? "type" : "package";
        return body.error(
                RaskCode.UNDEFINED_NAME,
                expr,
                Reporter.quote(body.span(expr).text()) + " is a " + kind + ", not a value");
    }
}
