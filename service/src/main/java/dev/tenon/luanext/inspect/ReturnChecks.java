package dev.tenon.luanext.inspect;

import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.Body;
import dev.tenon.luanext.gradual.Flow;
import dev.tenon.luanext.gradual.FunctionFacts;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.List;
import java.util.Objects;

/** Checks a function against the results that its annotations, or the type that is expected of it, promise. */
final class ReturnChecks extends Check {
    private final ValueChecks values;

    ReturnChecks(Typing typing, LuaFile file, Findings findings, ValueChecks values) {
        super(typing, file, findings);
        this.values = values;
    }

    void check(Expr.Function function) {
        DocComment doc = file.outline.commentOf(function);
        Signature signature = doc.results().isEmpty()
                ? typing.expectations.signatureOf(file, function)
                : typing.functions.erased(typing.functions.signature(file, function));
        FunctionFacts facts = signature == null ? null : FunctionFacts.of(signature);
        if (signature == null || facts == null) return;
        if (!doc.describesFunction()) parameters(function, signature);
        if (facts.results().isEmpty()) return;
        List<Tag.Return> tags = facts.results();
        ValueList wanted = ValueList.ofResult(signature.resultType(), ops);
        for (DocType.Function overload : doc.overloads()) wanted = withOverload(wanted, overload);
        int required = 0;
        for (int i = 0; i < Math.min(tags.size(), wanted.fixed().size()); i++) {
            if (!wanted.fixed().get(i).includes(LuaTypes.NIL | Kinds.ANY)) required = i + 1;
        }
        Body body = file.bound.body(Objects.requireNonNull(function.body()));
        Situation situation = Situation.result().declaredAt(doc.results().isEmpty() ? null : file.span(tags.get(0)));
        // LDoc's tags need not list every result, and a caller drops what it does not expect.
        boolean isComplete = !doc.results().isEmpty()
                && file.bound.annotations().isCertain()
                && doc.overloads().isEmpty()
                && !tags.get(tags.size() - 1).repeated();
        for (Stmt.Return each : body.returns()) {
            if (isComplete && each.values().size() > tags.size())
                findings.add(
                        Finding.REDUNDANT_RETURN_VALUE,
                        each.values().get(tags.size()),
                        "this returns " + count(each.values().size(), "value") + ", but its annotations list "
                                + tags.size());
            statement(each, wanted, required, situation);
        }
        if (required > 0
                && file.bound.annotations().isCertain()
                && !file.bound.tree().damage().liesIn(function)
                && Flow.isReachable(typing, file, body.end()))
            findings.add(
                    Finding.MISSING_RETURN,
                    lastWord(function),
                    "this function can reach its end without returning " + quoted(signature.resultType()));
    }

    /** A parameter beyond those that its callers pass is always nil. */
    private void parameters(Expr.Function function, Signature expected) {
        List<ParameterNode> own = function.signature().parameters();
        if (expected.hasRest
                || own.size() <= expected.parameters.size()
                || own.get(expected.parameters.size()).rest()) return;
        ParameterNode extra = own.get(expected.parameters.size());
        findings.add(
                Finding.REDUNDANT_PARAMETER,
                extra,
                () -> declaredAt(
                        findings.describe(
                                Finding.REDUNDANT_PARAMETER,
                                extra,
                                "this function is called with " + count(expected.parameters.size(), "argument")
                                        + ", so " + quoted(extra, "this parameter") + " is always nil"),
                        expected.site));
    }

    /** The body serves every overload, so it may give what any of them does. */
    private ValueList withOverload(ValueList results, DocType.Function overload) {
        Type other = typing.calls
                .signatures(typing.written.of(file, overload))
                .get(0)
                .resultType();
        return ValueList.ofResults(List.of(results.asResult(ops), other), ops);
    }

    /** The end of the body's last statement, where lua-language-server reports this too, so that one suppression serves both. */
    private static Node lastWord(Expr.Function function) {
        List<Stmt> statements = Objects.requireNonNull(function.body()).statements();
        int end = statements.isEmpty()
                ? function.body().start()
                : statements.get(statements.size() - 1).end();
        return new Block(end - 1, end, List.of());
    }

    private void statement(Stmt.Return statement, ValueList wanted, int required, Situation situation) {
        List<Expr> given = statement.values();
        Expr last = given.isEmpty() ? null : given.get(given.size() - 1);
        if (valueCount(given) < required && file.bound.annotations().isCertain()) {
            findings.add(
                    Finding.MISSING_RETURN_VALUE,
                    statement,
                    "this returns " + (given.isEmpty() ? "nothing" : count(valueCount(given), "value"))
                            + ", but must return " + quoted(wanted.asResult(ops)));
        }
        for (int i = 0; i < given.size() && (i < wanted.fixed().size() || wanted.tail() != null); i++)
            values.require(
                    given.get(i),
                    i < wanted.fixed().size() ? wanted.at(i, types) : ops.union(wanted.at(i, types), types.undefined),
                    Finding.RETURN_TYPE_MISMATCH,
                    given.get(i),
                    situation);
        List<Type> further = last instanceof Expr.Call
                ? typing.expressions.values(file, List.of(last)).fixed()
                : List.of();
        for (int i = 1;
                last != null
                        && i < further.size()
                        && given.size() - 1 + i < wanted.fixed().size();
                i++)
            values.require(
                    further.get(i),
                    wanted.at(given.size() - 1 + i, types),
                    Finding.RETURN_TYPE_MISMATCH,
                    last,
                    situation);
    }
}
