package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import java.util.List;

/** Fields, indexing and iteration, and who may see a member. */
final class Access {
    private final Body body;

    Access(Body body) {
        this.body = body;
    }

    /** The field of a value. The step is the expression that takes it. */
    Type field(Expr step, Type owner, Ident name) {
        body.seeMember(name, owner, false);
        return body.solver.derive(step, owner, type -> fieldOf(step, type, name));
    }

    private Type fieldOf(Expr step, Type type, Ident name) {
        if (type.fitsAll() || type.is(body.library.handle)) {
            body.changes.passesThrough(step, type);
            return type.fitsAll() ? type : field(step, type.arg(0), name);
        }
        String text = name.text();
        if (type.is(Type.Kind.TUPLE)
                && text.length() < 10
                && text.chars().allMatch(Character::isDigit)
                && Integer.parseInt(text) < type.args().size()) return type.arg(Integer.parseInt(text));
        TypeDef.Field field = type.is(Type.Kind.NAMED) ? type.def().fields.get(text) : null;
        if (field != null) return visibleField(type, field, name);
        body.changes.passesThrough(step, Type.UNKNOWN);
        if (body.allowsAnyUse(type)) return Type.UNKNOWN;
        return type.is(Type.Kind.OPTIONAL) ? fieldOfOptional(step, type, name) : noSuchField(type, name);
    }

    private Type fieldOfOptional(Expr step, Type optional, Ident name) {
        Diagnostic error = Diagnostic.error(
                RaskCode.NO_SUCH_FIELD,
                body.span(name),
                lacksField(optional, name) + ": it may be 'none', so use '?.' or unwrap it");
        Type payload = optional.arg(0).resolved();
        boolean payloadHasIt =
                payload.is(Type.Kind.NAMED) && payload.def().fields.containsKey(name.text());
        return body.report(
                payloadHasIt && step instanceof Expr.Field field ? body.fits.offerUnwrap(error, field.base()) : error);
    }

    private static String lacksField(Type type, Ident name) {
        return Fits.describe(type) + " has no field " + Reporter.quote(name.text());
    }

    Type noSuchField(Type type, Ident name) {
        String message = lacksField(type, name);
        if (body.rules.methods.find(type, name.text()) != null)
            return body.error(RaskCode.NO_SUCH_FIELD, name, message + ", but it has a method of that name");
        if (!type.is(Type.Kind.NAMED)) return body.error(RaskCode.NO_SUCH_FIELD, name, message);
        if (type.def().unit.namespace().incomplete) return Type.UNKNOWN;
        return body.misspelt(
                RaskCode.NO_SUCH_FIELD,
                name,
                message,
                () -> List.of(type.def().fields.keySet()));
    }

    /** The type of a field, which is unknown if this body may not use it. */
    Type visibleField(Type owner, TypeDef.Field field, Ident use) {
        TypeDef def = owner.def();
        String hidden = def.whyHidden(field.header().visibility(), owner, body.scope);
        if (hidden != null)
            return body.report(def.relate(
                    Diagnostic.error(
                            RaskCode.NOT_VISIBLE, body.span(use), "the field " + Reporter.quote(use.text()) + hidden),
                    field.name(),
                    "it is declared here"));
        Type type = Substitution.of(owner, body.budget).apply(field.type());
        body.note(use, type);
        return type;
    }

    void requireVisible(Method method, Node use) {
        FuncDef def = method.def();
        String hidden = def.isPublic() ? null : def.whyHidden(def.header.visibility(), method.receiver(), body.scope);
        if (hidden != null)
            body.report(def.relate(Diagnostic.error(
                    RaskCode.NOT_VISIBLE, body.span(use), "the method " + Reporter.quote(def.name) + hidden)));
    }

    Type index(Expr.Index index) {
        Type container = body.solver.look(body.paths.asValue(body.paths.base(index, index.base()), index.base()));
        Type key = body.check(index.index(), container.is(body.library.map) ? Want.hint(container.arg(0)) : Want.FREE);
        return body.solver.derive(index, container, type -> element(index, type, key));
    }

    private Type element(Expr.Index index, Type container, Type given) {
        Library library = body.library;
        Type key = body.solver.look(given);
        if (container == Type.STRING || library.isSequence(container)) {
            boolean range = key.is(library.range);
            body.fits.requireInteger(index.index(), range ? key.arg(0) : key, CommonCode.INVALID_INDEX);
            if (container == Type.STRING) return range ? Type.STRING : Type.CHAR;
            return range ? Type.slice(container.arg(0)) : container.arg(0);
        }
        if (container.is(library.map) || container.is(library.pool)) {
            Want wanted = Want.of(container.is(library.map) ? container.arg(0) : library.handle.of(container.arg(0)));
            if (key.isPromised()) body.fits.coerce(index.index(), key, wanted);
            else if (!body.fits.fits(index.index(), key, wanted))
                return body.error(
                        CommonCode.INVALID_INDEX,
                        index.index(),
                        container.quoted() + " is indexed by " + Fits.describe(wanted.type()) + ", but this is "
                                + Fits.describe(key));
            return container.arg(container.args().size() - 1);
        }
        body.changes.passesThrough(index, Type.UNKNOWN);
        if (container.fitsAll() || body.allowsAnyUse(container)) return Type.UNKNOWN;
        return body.error(CommonCode.INVALID_INDEX, index.base(), Fits.describe(container) + " cannot be indexed");
    }

    /** What {@code for} binds. */
    Type item(Expr source, Type container) {
        return body.solver.derive(source, container, type -> itemOf(source, type));
    }

    private Type itemOf(Expr source, Type type) {
        Library library = body.library;
        if (type.fitsAll()) return Type.UNKNOWN;
        if (library.isSequence(type) || type.is(library.range) || type.is(library.iterator)) return type.arg(0);
        if (type.is(library.map)) return Type.tuple(type.args());
        if (type.is(library.pool)) return library.handle.of(type.arg(0));
        Method next = body.rules.methods.declared(type, "next");
        if (next != null && next.def().hasSelf() && next.def().params.isEmpty()) {
            Type step = body.solver.look(body.calls.instantiate(next, source).apply(next.def().result));
            if (step.is(Type.Kind.OPTIONAL)) return step.arg(0);
        }
        if (body.allowsAnyUse(type)) return Type.UNKNOWN;
        Diagnostic error = Diagnostic.error(
                RaskCode.NOT_ITERABLE,
                body.span(source),
                Fits.describe(type) + " cannot be iterated" + (type == Type.STRING ? ": use '.chars()'" : ""));
        boolean mendable = type == Type.STRING
                && (source.root() instanceof Expr.Name
                        || source instanceof Expr.Text
                        || source instanceof Expr.MethodCall);
        return body.report(
                mendable
                        ? error.withFix(Fix.of(
                                "Iterate its characters",
                                body.unit.file().span(source.end(), source.end()),
                                ".chars()"))
                        : error);
    }
}
