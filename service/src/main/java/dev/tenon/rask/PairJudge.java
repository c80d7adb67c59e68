package dev.tenon.rask;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.rask.infer.Checker;
import dev.tenon.rask.infer.Witnesses;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.relation.Coercions;
import dev.tenon.rask.relation.Reasons;
import dev.tenon.rask.relation.Rules;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Parser;
import dev.tenon.rask.syntax.TypeExpr;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers assignability questions over a checked program. */
final class PairJudge {
    private final Checker checker;
    private final Program program;
    private final Unit home;
    private TypeScope scope;

    /** The pairs may use the names of the home file's package. */
    PairJudge(Checker checker, Unit home) {
        this.checker = checker;
        this.program = checker.program();
        this.home = home;
        this.scope = new TypeScope(home);
    }

    List<PairResult> judge(Pairs pairs) {
        PairResult spoiled = guarded(pairs.typeParameters(), () -> declare(pairs.typeParameters()));
        List<PairResult> results = new ArrayList<>();
        for (Pairs.Pair pair : pairs.pairs())
            results.add(spoiled != null ? spoiled : Objects.requireNonNull(guarded(pair.source(), () -> judge(pair))));
        return results;
    }

    private @Nullable PairResult guarded(SourceFile place, Supplier<@Nullable PairResult> work) {
        int depth = program.budget.depth();
        try {
            return work.get();
        } catch (LimitExceeded limit) {
            program.budget.unwindTo(depth);
            return PairResult.undecided(Diagnostic.limit(place.span(0, 0), limit));
        }
    }

    /** Gives the answer for every pair if the type parameters have a fault, and otherwise null. */
    private @Nullable PairResult declare(SourceFile file) {
        if (file.text().isEmpty()) return null;
        Parser.Fragment<List<Decl.TypeParam>> parsed = Parser.parseTypeParameters(file, program.budget);
        List<Decl.TypeParam> params = parsed.syntax();
        scope = scopeIn(file);
        return refusal(
                params == null
                        ? parsed.problems()
                        : program.reporter.trial(() -> program.types.declare(params, scope)));
    }

    private TypeScope scopeIn(SourceFile file) {
        return scope.in(new Unit(file, home.namespace(), home.older()));
    }

    private PairResult judge(Pairs.Pair pair) {
        List<Diagnostic> faults = new ArrayList<>();
        Type source = read(pair.source(), faults);
        Type target = read(pair.target(), faults);
        PairResult refusal = refusal(faults);
        if (refusal != null) return refusal;
        Rules rules = program.rules(home);
        if (rules.unifier.holds(source, Type.UNKNOWN) || rules.unifier.holds(target, Type.UNKNOWN))
            return PairResult.undecided(Diagnostic.unsupported(
                    pair.source().span(0, pair.source().text().length()),
                    "this pair involves a type that could not be checked"));
        if (rules.coercions.coerce(source, target, Coercions.Site.PLAIN)) return PairResult.assignable();
        return PairResult.notAssignable(
                Reasons.of(source, target, rules), Witnesses.find(checker, scope, source, target));
    }

    private Type read(SourceFile file, List<Diagnostic> faults) {
        Parser.Fragment<TypeExpr> parsed = Parser.parseType(file, program.budget);
        TypeExpr written = parsed.syntax();
        faults.addAll(parsed.problems());
        if (written == null) return Type.UNKNOWN;
        List<Type> type = new ArrayList<>(1);
        // A type that no annotation may have, such as a map with a float for its key, can still be asked about.
        for (Diagnostic fault : program.reporter.trial(() -> type.add(program.types.resolve(written, scopeIn(file)))))
            if (fault.code() != RaskCode.INVALID_TYPE) faults.add(fault);
        return type.get(0);
    }

    private static @Nullable PairResult refusal(List<Diagnostic> faults) {
        if (faults.isEmpty()) return null;
        return faults.stream().allMatch(Diagnostic::isIncomplete)
                ? PairResult.undecided(faults.get(0))
                : PairResult.invalid(faults);
    }
}
