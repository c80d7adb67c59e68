package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.coverage.Constructors;
import dev.tenon.rask.coverage.Coverage;
import dev.tenon.rask.coverage.Shape;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Pat;
import dev.tenon.rask.syntax.Token;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Conditions, {@code if} and {@code match}. */
final class Branches {
    private static final int MOST_CASES_NAMED = 4;
    private static final int MOST_ARMS_ADDED = 12;
    private static final Pattern NOT_FOR_A_FIX = Pattern.compile("\\b(?:Some|Ok|Err)\\(|\\.\\.\\.|[{<]\\S");

    private final Body body;

    /** A subject that a pattern was held against. */
    record Tested(Type subject, Shape shape, Captures captures) {}

    Branches(Body body) {
        this.body = body;
    }

    /** Checks {@code e is P} without binding its names. */
    Tested examine(Expr.Is test) {
        Type subject = body.infer(test.subject());
        Captures captures = new Captures();
        return new Tested(subject, body.patterns.check(test.pattern(), subject, captures), captures);
    }

    Type test(Expr.Is test) {
        body.bindings.bindAll(examine(test).captures());
        return Type.BOOL;
    }

    /**
     * Checks a condition. What its {@code &&} chain binds stays in the current scope.
     *
     * @return what was tested, if the whole condition is one test
     */
    @Nullable
    Tested condition(Expr condition) {
        Tested last = null;
        Deque<Expr> rest = new ArrayDeque<>(2);
        for (Expr next = condition; next != null; next = rest.poll()) {
            body.budget.spend();
            if (next instanceof Expr.Binary both && both.operator() == Token.AND_AND) {
                rest.push(both.right());
                rest.push(both.left());
            } else last = conjunct(next);
        }
        return condition instanceof Expr.Binary ? null : last;
    }

    private @Nullable Tested conjunct(Expr expr) {
        if (expr instanceof Expr.Present present) {
            body.note(present, Type.BOOL);
            return new Tested(
                    body.wrappers.test(present), new Shape.Case(Constructors.SUCCESS, List.of()), new Captures());
        }
        if (expr instanceof Expr.Is test) {
            Tested tested = examine(test);
            body.bindings.bindAll(tested.captures());
            body.note(test, Type.BOOL);
            return tested;
        }
        int scope = body.locals.open();
        body.check(expr, Want.BOOL);
        body.locals.close(scope);
        return null;
    }

    Type conditional(Expr.If conditional, Want want) {
        Expr otherwise = conditional.otherwise();
        Join join = new Join(body, otherwise == null ? Want.UNUSED : want);
        int whole = body.locals.open();
        for (Expr.Branch branch : conditional.branches()) {
            int scope = body.locals.open();
            Tested tested = condition(branch.condition());
            if (tested != null && body.unit.older()) exposePayload(branch.condition(), tested);
            join.addPath(branch.body());
            body.locals.close(scope);
            if (branch.rest() != null) body.bindings.bind(branch.rest(), remaining(branch.rest(), tested));
        }
        if (otherwise != null) join.addPath(otherwise);
        body.locals.close(whole);
        Type type = join.result(conditional);
        if (otherwise != null) return type;
        return want.demands() ? body.fits.coerce(conditional, Type.VOID, want) : Type.VOID;
    }

    /** In the older edition, {@code if x is Some} and {@code if x is Ok} make {@code x} the payload. */
    private void exposePayload(Expr condition, Tested tested) {
        if (!(condition instanceof Expr.Is test
                && test.subject() instanceof Expr.Name name
                && test.pattern() instanceof Pat.Named pattern
                && pattern.isPlain())) return;
        String form = pattern.name().last().text();
        Variable outer = body.locals.find(name.text());
        if (outer == null || !(form.equals("Some") || form.equals("Ok"))) return;
        Type payload = body.solver.derive(
                name,
                tested.subject(),
                type -> tested.captures().faulty ? Type.UNKNOWN : type.isWrapper() ? type.arg(0) : type);
        body.locals.add(new Variable(outer.name, payload, outer.access, outer.origin, outer.span));
    }

    /** What {@code else as e} binds. */
    private Type remaining(Ident name, @Nullable Tested tested) {
        String misplaced = "'else as' binds the other branch of a result, so it needs a condition of the form 'r is T'";
        if (tested == null) return body.error(RaskCode.WRONG_WRAPPER, name, misplaced);
        return body.solver.derive(name, tested.subject(), type -> {
            if (type.fitsAll() || tested.captures().faulty) return Type.UNKNOWN;
            if (!type.is(Type.Kind.RESULT)) return body.error(RaskCode.WRONG_WRAPPER, name, misplaced);
            Shape shape = tested.shape() instanceof Shape.Later later ? later.get() : tested.shape();
            if (shape instanceof Shape.Case taken && taken.index() == Constructors.SUCCESS) return type.arg(1);
            if (shape instanceof Shape.Choice) return type.arg(0);
            if (!(shape instanceof Shape.Case taken)
                    || taken.parts().stream().anyMatch(part -> part != Shape.Leaf.ANYTHING)) return type;
            List<Type> others = new ArrayList<>(body.unifier.errors(type.arg(1)).members());
            others.remove(taken.index() - Constructors.FIRST_ERROR);
            return others.isEmpty() ? type.arg(0) : Type.result(type.arg(0), Type.union(others));
        });
    }

    Type match(Expr.Match match, Want want) {
        Type subject = body.infer(match.subject());
        Join join = new Join(body, want);
        List<Shape> covering = new ArrayList<>();
        List<Captures> all = new ArrayList<>();
        boolean caughtAll = false;
        for (Expr.Arm arm : match.arms()) {
            int scope = body.locals.open();
            Captures captures = new Captures();
            Shape shape = body.patterns.check(arm.pattern(), subject, captures);
            all.add(captures);
            body.bindings.bindAll(captures);
            if (caughtAll)
                body.report(Diagnostic.warning(
                        CommonCode.UNREACHABLE_PATTERN,
                        body.span(arm.pattern()),
                        "this arm is never reached: an earlier one matches everything"));
            if (arm.guard() != null) condition(arm.guard());
            else {
                covering.add(shape);
                caughtAll |= shape == Shape.Leaf.ANYTHING
                        && !captures.faulty
                        && !subject.resolved().fitsAll();
            }
            join.addPath(arm.body());
            body.locals.close(scope);
        }
        if (!caughtAll)
            body.solver.whenFinal(subject, type -> {
                if (!type.fitsAll() && all.stream().noneMatch(captures -> captures.faulty))
                    requireCovered(match, covering, type);
            });
        return join.result(match);
    }

    private void requireCovered(Expr.Match match, List<Shape> arms, Type subject) {
        List<String> missing = new Coverage(body.rules)
                .missing(arms, subject, body.program.reporter.wantsDetail() ? MOST_ARMS_ADDED : 1);
        if (missing.isEmpty()) return;
        String cases = missing.equals(List.of("_"))
                ? "every " + subject.quoted() + ": add a '_' arm"
                : missing.stream().limit(MOST_CASES_NAMED).map(Reporter::quote).collect(Collectors.joining(", "))
                        + (missing.size() > MOST_CASES_NAMED ? " and more" : "");
        Span keyword = body.unit
                .file()
                .span(match.start(), match.start() + Token.MATCH.text().length());
        Diagnostic error = Diagnostic.error(RaskCode.NON_EXHAUSTIVE, keyword, "this match does not cover " + cases);
        body.report(body.program.reporter.wantsDetail() ? error.withFix(addArms(match, missing)) : error);
    }

    /** Falls back on a catch-all where the cases are many, or would be written in a way that changes the file's edition. */
    private Fix addArms(Expr.Match match, List<String> missing) {
        SourceFile file = body.unit.file();
        boolean writable = missing.size() < MOST_ARMS_ADDED && missing.stream().allMatch(this::isWritable);
        int line = file.position(match.start()).line();
        int indent = 0;
        while (indent < 2 * MOST_ARMS_ADDED && file.text().startsWith(" ", file.lineStart(line) + indent)) indent++;
        int brace = match.end() - 1;
        int end = brace;
        while (file.text().charAt(end - 1) == ' ') end--;
        StringBuilder text = new StringBuilder(file.text().charAt(end - 1) == '\n' ? "" : "\n");
        for (String pattern : writable ? missing : List.of("_"))
            text.append(" ".repeat(indent + 4)).append(pattern).append(" => todo()\n");
        return Fix.of(
                "Add the missing arms",
                file.span(end, brace),
                text.append(" ".repeat(indent)).toString());
    }

    private boolean isWritable(String pattern) {
        if (NOT_FOR_A_FIX.matcher(pattern).find()) return false;
        // Each type in it must be in scope under its own name.
        for (String word : pattern.split("[^\\w.]+", -1))
            if (!word.isEmpty()
                    && Ident.isCapitalised(word)
                    && body.program.names.peek(body.unit, word.split("\\.", -1)[0]) == null) return false;
        return true;
    }
}
