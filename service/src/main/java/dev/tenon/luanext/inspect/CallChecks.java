package dev.tenon.luanext.inspect;

import dev.tenon.diagnostic.Fix;
import dev.tenon.luanext.gradual.Calls;
import dev.tenon.luanext.gradual.FunctionFacts;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Checks the arguments of calls, and that a result which must be used is. */
final class CallChecks extends Check {
    /** Those of the library's functions that do nothing but give their result. */
    private static final Set<String> PURE = Set.of(
            "byte",
            "char",
            "find",
            "format",
            "gmatch",
            "len",
            "lower",
            "match",
            "rep",
            "reverse",
            "sub",
            "upper",
            "concat",
            "abs",
            "ceil",
            "floor",
            "max",
            "min",
            "sqrt",
            "tonumber",
            "tostring",
            "type");

    private final ValueChecks values;

    CallChecks(Typing typing, LuaFile file, Findings findings, ValueChecks values) {
        super(typing, file, findings);
        this.values = values;
    }

    void check(Expr.Call call) {
        List<Signature> all = typing.calls.signatures(typing.calls.callee(file, call));
        if (all.isEmpty()) return;
        List<Signature> candidates = typing.calls.byCount(call, all);
        List<Signature> matching = candidates.size() == 1 ? candidates : typing.calls.matching(file, call, candidates);
        int given = valueCount(Calls.arguments(call));
        if (all.stream().allMatch(each -> given < each.required))
            tooFew(call, given, Collections.min(all, Comparator.comparingInt(each -> each.required)));
        else if (all.stream().allMatch(each -> Calls.hasTooMany(call, each)))
            tooMany(call, Collections.max(all, Comparator.comparingInt(each -> each.parameters.size())));
        if (matching.size() > 1 && matching.stream().anyMatch(each -> suits(call, each))) return;
        List<Signature> likely = matching.isEmpty() ? candidates : matching;
        arguments(call, likely.get(likely.size() - 1));
    }

    private Signature prepared(Expr.Call call, Signature signature) {
        return typing.functions.erased(strict ? typing.calls.overElements(file, call, signature) : signature);
    }

    private boolean suits(Expr.Call call, Signature declared) {
        Signature signature = prepared(call, declared);
        List<Expr> arguments = Calls.arguments(call);
        for (int i = call.method() == null ? 0 : 1; i < arguments.size(); i++) {
            Type wanted = typing.calls.wanted(signature, i);
            if (wanted != null && !values.suits(arguments.get(i), wanted)) return false;
        }
        return true;
    }

    private void arguments(Expr.Call call, Signature declared) {
        Signature signature = prepared(call, declared);
        List<Expr> arguments = Calls.arguments(call);
        for (int i = 0; i < arguments.size(); i++) {
            Type wanted = typing.calls.wanted(signature, i);
            // What follows the first of '...' is often of other types, as after a format.
            if (wanted == null || wanted.is(Kinds.ANY) || (i > signature.fixedCount() && !strict)) continue;
            Expr argument = arguments.get(i);
            if (i > 0 || call.method() == null)
                values.require(argument, wanted, Finding.PARAM_TYPE_MISMATCH, argument, situation(signature, i));
            // The receiver has the method, so it is wrong only for a function that was not meant as one.
            else if (wanted.every(each -> each.is(Kinds.PRIMITIVE))
                    && typeOf(argument).every(typing.tolerance::isTable))
                values.require(
                        typeOf(argument), wanted, Finding.PARAM_TYPE_MISMATCH, argument, situation(signature, i));
        }
        if (call.arguments().isEmpty() || !(arguments.get(arguments.size() - 1) instanceof Expr.Call last)) return;
        List<Type> further = typing.expressions.values(file, List.of(last)).fixed();
        for (int i = 1; i < further.size() && arguments.size() - 1 + i < signature.required; i++) {
            int position = arguments.size() - 1 + i;
            values.require(
                    strict ? further.get(i) : ops.unions.without(further.get(i), LuaTypes.NIL),
                    Objects.requireNonNull(typing.calls.wanted(signature, position)),
                    Finding.PARAM_TYPE_MISMATCH,
                    last,
                    situation(signature, position));
        }
    }

    private Situation situation(Signature signature, int position) {
        Parameter parameter = signature.parameters.get(Math.min(position, signature.parameters.size() - 1));
        return Situation.argument(parameter.name()).declaredAt(parameter.span());
    }

    private String nameOf(Expr.Call call) {
        return quoted(call.method() != null ? call.method() : call.callee(), "this function");
    }

    private void tooFew(Expr.Call call, int given, Signature signature) {
        findings.add(Finding.MISSING_PARAMETER, call, () -> {
            if (call.method() == null
                    && call.callee() instanceof Expr.Member member
                    && signature.parameters.get(0).name().equals("self")
                    && given + 1 >= signature.required
                    && (call.arguments().isEmpty()
                            || !typing.tolerance.accepts(
                                    typeOf(call.arguments().get(0)),
                                    signature.parameters.get(0).type()))) {
                Span dot = file.bound
                        .file()
                        .span(
                                /* start= */ member.object().end(),
                                /* end= */ member.name().start());
                return findings.describe(
                                Finding.MISSING_PARAMETER,
                                call,
                                "'" + member.name().text()
                                        + "' is a method; call it with ':' so that it gets its receiver")
                        .withFix(Fix.of("Call it with ':'", dot, ":"));
            }
            int first = given;
            while (first < signature.required - 1
                    && signature.parameters.get(first).type().includes(LuaTypes.NIL)) first++;
            Parameter missing = signature.parameters.get(first);
            return declaredAt(
                    findings.describe(
                            Finding.MISSING_PARAMETER,
                            call,
                            nameOf(call) + " needs an argument for '" + missing.name() + "', which is "
                                    + quoted(missing.type())),
                    signature.site);
        });
    }

    private void tooMany(Expr.Call call, Signature signature) {
        int most = Math.max(0, signature.parameters.size() - (call.method() == null ? 0 : 1));
        Expr extra = call.arguments().get(most);
        // A call or '...' may give no value at all.
        if (most == call.arguments().size() - 1 && extra instanceof Expr.Vararg) return;
        findings.add(
                Finding.REDUNDANT_PARAMETER,
                extra,
                () -> declaredAt(
                        findings.describe(
                                Finding.REDUNDANT_PARAMETER,
                                extra,
                                nameOf(call) + " takes " + (most == 0 ? "no arguments" : count(most, "argument"))
                                        + ", but got " + call.arguments().size()),
                        signature.site));
    }

    /** For a call that stands as a statement. */
    void discarded(Expr.Call call) {
        List<Signature> all = typing.calls.signatures(typing.calls.callee(file, call));
        if (all.stream().anyMatch(CallChecks::mustBeUsed))
            findings.add(Finding.DISCARD_RETURNS, call, "the result of " + nameOf(call) + " must be used");
    }

    private static boolean mustBeUsed(Signature signature) {
        FunctionFacts facts = FunctionFacts.of(signature);
        return facts != null
                ? facts.noDiscard()
                : StandardLibrary.declares(signature) && PURE.contains(Objects.requireNonNull(signature.site).name);
    }
}
