package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Place;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches a call's arguments to parameters: their number, names, types and modes. */
final class Arguments {
    private final Body body;

    Arguments(Body body) {
        this.body = body;
    }

    /** Checks an argument, or holds it to a type if it was checked before the callee was known. */
    private Type check(CallSite site, int index, Want want) {
        Expr value = site.args.get(index).value();
        if (index < site.types.size())
            return want.demands() ? body.fits.coerce(value, site.types.get(index), want) : site.types.get(index);
        Type type = body.check(value, want);
        Place place = body.changes.place(value);
        site.types.add(type);
        site.places.add(place);
        if (index < site.args.size() - 1) body.changes.hold(place, site.call);
        return type;
    }

    void checkEarly(CallSite site) {
        for (int i = 0; i < site.args.size(); i++) check(site, i, Want.FREE);
    }

    /** For a call that is wrong, or whose callee is unknown. */
    void checkLoosely(CallSite site) {
        for (int i = 0; i < site.args.size(); i++) check(site, i, Want.ANYTHING);
    }

    /** For a variant, a new type or a function value: no defaults and no modes. Gives the result, or unknown. */
    Type positional(CallSite site, List<Type> params, Map<String, Integer> names, Type result, Want.Use use) {
        if (body.program.probes.isActive())
            body.program.probes.seeCall(
                    body.unit,
                    site.name,
                    site.call,
                    () -> new Sighting.Call(site.args, Type.function(params, result), null, names));
        if (params.size() != site.args.size()) {
            checkLoosely(site);
            return body.report(wrongCount(site, params.size(), params.size()));
        }
        for (int i = 0; i < params.size(); i++) {
            Expr.Arg arg = site.args.get(i);
            Ident name = arg.name();
            Integer named = name == null ? null : names.get(name.text());
            if (name != null && use != Want.Use.ARGUMENT && (named == null || named != i)) {
                checkLoosely(site);
                return body.report(wrongName(site, name, named != null));
            }
            check(site, i, new Want(params.get(i), use, null));
            Place place = site.places.get(i);
            if (arg.mark() == Mode.MUTATE && place != null) body.changes.change(place, Changes.How.ARGUMENT);
        }
        return result;
    }

    private String calleeName(CallSite site) {
        return site.name instanceof Ident || site.name instanceof Expr.Name
                ? Reporter.quote(body.span(site.name).text())
                : "this function";
    }

    private Diagnostic wrongCount(CallSite site, int least, int most) {
        String wanted = (least == most ? "" : most == Integer.MAX_VALUE ? "at least " : least + " to ")
                + Reporter.count(most == Integer.MAX_VALUE ? least : most, "argument");
        return Diagnostic.error(
                RaskCode.ARITY_MISMATCH,
                body.span(site.call),
                calleeName(site) + " takes " + wanted + ", but has " + site.args.size() + " here");
    }

    private Diagnostic wrongName(CallSite site, Ident name, boolean exists) {
        String quoted = Reporter.quote(name.text());
        return Diagnostic.error(
                RaskCode.ARITY_MISMATCH,
                body.span(site.call),
                exists
                        ? "the argument " + quoted + " is out of order: named arguments keep the declared order"
                        : calleeName(site) + " has no parameter " + quoted);
    }

    /** False if the call has no result type, because its arguments do not match the parameters. */
    boolean declared(CallSite site, FuncDef def, Substitution substitution, @Nullable Place receiver) {
        List<FuncDef.Param> matched = match(site, def);
        if (matched == null) {
            checkLoosely(site);
            return false;
        }
        boolean agreed = true;
        for (int i = 0; i < matched.size(); i++) {
            agreed &= argument(site, i, def, matched.get(i), substitution);
            mode(site, i, def, matched.get(i));
        }
        for (int i = matched.size(); i < site.args.size(); i++) {
            Type type = check(site, i, Want.FREE);
            if (!mayUseDebug(site, def))
                body.fits.requireDisplayable(site.args.get(i).value(), type);
        }
        refuseTwice(site, matched, def.selfMode() == Mode.MUTATE ? receiver : null);
        return agreed;
    }

    /** Whether the template of a {@code format} may show its arguments in the debug form, which takes anything. */
    private boolean mayUseDebug(CallSite site, FuncDef def) {
        return !def.params.isEmpty() && !(site.args.get(0).value() instanceof Expr.Text template && !template.debugs());
    }

    /** The parameter of each argument, less the extra ones of a variadic function. Null, after an error, if they do not match. */
    private @Nullable List<FuncDef.Param> match(CallSite site, FuncDef def) {
        List<FuncDef.Param> params = def.params;
        boolean variadic = def.isMarked("variadic");
        List<FuncDef.Param> matched = new ArrayList<>(site.args.size());
        body.budget.spend(params.size());
        int next = 0;
        for (Expr.Arg arg : site.args) {
            // The library's parameters have no names that programs could rely on.
            Ident name = def.isLibrary() ? null : arg.name();
            while (name != null
                    && next < params.size()
                    && !params.get(next).name().equals(name.text())
                    && params.get(next).isOptional()) next++;
            if (name != null
                    && (next == params.size() || !params.get(next).name().equals(name.text()))) {
                body.report(def.relate(wrongName(
                        site,
                        name,
                        params.stream().anyMatch(param -> param.name().equals(name.text())))));
                return null;
            }
            if (next < params.size()) matched.add(params.get(next++));
        }
        if ((variadic || matched.size() == site.args.size())
                && (next == params.size() || params.get(next).isOptional())) return matched;
        int least = (int) params.stream().filter(param -> !param.isOptional()).count();
        body.report(def.relate(wrongCount(site, least, variadic ? Integer.MAX_VALUE : params.size())));
        return null;
    }

    /** False if this call disagrees with an earlier one about a type that the function leaves out. */
    private boolean argument(CallSite site, int index, FuncDef def, FuncDef.Param param, Substitution substitution) {
        Expr value = site.args.get(index).value();
        if (param.type().is(body.library.anyInteger))
            body.fits.requireInteger(value, check(site, index, Want.FREE), RaskCode.TYPE_MISMATCH);
        else if (param.type().is(body.library.needle))
            body.solver.when(
                    check(site, index, Want.FREE),
                    type -> body.fits.coerce(value, type, type == Type.CHAR ? Want.ANYTHING : Want.STRING));
        else {
            Want.Use use = def.isMarked("lends") ? Want.Use.LENDING_ARGUMENT : Want.Use.ARGUMENT;
            Want want = new Want(
                    substitution.apply(param.type()),
                    use,
                    def.isLibrary() ? null : def.unit.span(param.syntax().name()));
            Checker.Progress progress = def.open ? body.checker.enter(def) : null;
            if (progress == null || progress.calls == 0 || !progress.openParams.contains(param.name()))
                check(site, index, want);
            else if (!body.fits.fits(value, body.solver.look(check(site, index, Want.FREE)), want)) {
                body.unsupported(
                        value, "a function whose calls disagree on the type of " + Reporter.quote(param.name()));
                return false;
            }
        }
        return true;
    }

    private void mode(CallSite site, int index, FuncDef def, FuncDef.Param param) {
        Expr.Arg arg = site.args.get(index);
        Place place = site.places.get(index);
        Mode mode = param.mode();
        if (arg.mark() == Mode.DELETING) body.unsupported(arg, "the 'deleting' mode");
        else if (!def.isMethod()
                && mode != Mode.DELETING
                && arg.mark() != mode
                && (arg.mark() != Mode.PLAIN || mode == Mode.MUTATE)) {
            wrongMark(arg, def, param);
            return;
        }
        if (mode == Mode.MUTATE && place != null) body.changes.change(place, Changes.How.ARGUMENT);
    }

    private void wrongMark(Expr.Arg arg, FuncDef def, FuncDef.Param param) {
        String name = Reporter.quote(param.name());
        boolean mutates = param.mode() == Mode.MUTATE;
        String message = mutates
                ? name + " is a 'mutate' parameter, so its argument must be marked 'mutate'"
                : name + " is not a " + (arg.mark() == Mode.MUTATE ? "'mutate'" : "'take'")
                        + " parameter, so its argument cannot have this mark";
        int markEnd = arg.start()
                + (arg.mark() == Mode.PLAIN ? 0 : arg.mark() == Mode.MUTATE ? "mutate".length() : "own".length());
        Span mark = body.unit
                .file()
                .span(arg.start(), body.unit.file().text().startsWith(" ", markEnd) ? markEnd + 1 : markEnd);
        Diagnostic error = Diagnostic.error(RaskCode.ARGUMENT_MODE, body.span(arg), message)
                .withFix(Fix.of(mutates ? "Mark it 'mutate'" : "Remove the mark", mark, mutates ? "mutate " : ""));
        body.report(def.relate(error, param.syntax().name(), name + " is declared here"));
    }

    /** One call may not have a variable for two mutate parameters, nor a growable one for a mutate parameter and any other. */
    private void refuseTwice(CallSite site, List<FuncDef.Param> params, @Nullable Place mutatedReceiver) {
        if (params.stream().noneMatch(param -> param.mode() == Mode.MUTATE)) return;
        Map<Variable, Place> mutated = new HashMap<>();
        Map<Variable, Place> read = new HashMap<>();
        for (int i = 0; i < params.size(); i++) {
            Place place = site.places.get(i);
            if (place == null || !place.isWhole()) continue;
            Variable root = place.root();
            boolean mutates = params.get(i).mode() == Mode.MUTATE;
            Place rival = mutated.get(root);
            if (rival == null
                    && mutates
                    && mutatedReceiver != null
                    && mutatedReceiver.isWhole()
                    && mutatedReceiver.root() == root) rival = mutatedReceiver;
            if (rival != null && mutates) body.borrows.passedTwice(rival, place);
            else {
                Place other = mutates ? read.get(root) : rival;
                if (other != null)
                    body.solver.when(root.type, type -> {
                        if (body.library.isGrowable(type)) body.borrows.passedTwice(other, place);
                    });
            }
            (mutates ? mutated : read).putIfAbsent(root, place);
        }
    }
}
