package dev.tenon.luanext;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Job;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.luanext.binding.Binder;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import dev.tenon.luanext.syntax.Parser;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the pairs of one request. Each side sees the type parameters, and behind them the top-level names of the declarations. */
final class PairCheck {
    private final Job job;
    private final BundleCheck bundle;
    private Names parameters = new Names();
    private @Nullable Names declared;
    private final List<Diagnostic> faultsOfParameters = new ArrayList<>();

    PairCheck(Job job, BundleCheck bundle) {
        this.job = job;
        this.bundle = bundle;
    }

    List<PairResult> run(List<SourceFile> files, Pairs pairs) {
        List<PairResult> results = new ArrayList<>();
        try {
            List<SourceFile> all = new ArrayList<>(files);
            all.add(pairs.declarations());
            bundle.checkAll(all, List.of());
            declared = Objects.requireNonNull(bundle.program.file(pairs.declarations()))
                    .topLevel();
            typeParameters(pairs.typeParameters());
            for (Pairs.Pair pair : pairs.pairs()) results.add(relate(pair));
        } catch (LimitExceeded limit) {
            if (declared == null) bundle.stopAt(pairs.declarations(), limit);
            for (Pairs.Pair pair :
                    pairs.pairs().subList(results.size(), pairs.pairs().size()))
                results.add(PairResult.undecided(Diagnostic.limit(whole(pair.source()), limit)));
        }
        return results;
    }

    private static Span whole(SourceFile file) {
        return file.span(0, file.text().length());
    }

    private void typeParameters(SourceFile text) {
        if (text.text().isBlank()) return;
        BoundFile bound = bind(Parser.parseTypeParameters(text, job.budget()));
        resolve(bound, faultsOfParameters);
        job.diagnostics().addAll(faultsOfParameters);
        parameters = bound.topLevel();
    }

    private BoundFile bind(SyntaxTree fragment) {
        return Binder.bindFragment(fragment, parameters, Objects.requireNonNull(declared), job.budget());
    }

    private PairResult relate(Pairs.Pair pair) {
        int depth = job.budget().depth();
        try {
            List<Diagnostic> faults = new ArrayList<>(faultsOfParameters);
            Type source = side(pair.source(), faults);
            Type target = side(pair.target(), faults);
            Optional<Diagnostic> limit =
                    faults.stream().filter(Diagnostic::isIncomplete).findFirst();
            if (limit.isPresent()) return PairResult.undecided(limit.get());
            return source == null || target == null || !faults.isEmpty()
                    ? PairResult.invalid(faults)
                    : bundle.checker.engine.explainer.pair(source, target);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            job.budget().unwindTo(depth);
            return PairResult.undecided(Diagnostic.limit(whole(pair.source()), limit));
        }
    }

    private @Nullable Type side(SourceFile text, List<Diagnostic> faults) {
        Type type = resolve(bind(Parser.parseType(text, job.budget())), faults);
        if (type == bundle.checker.engine.system.types.error && faults.isEmpty()) {
            faults.add(Diagnostic.error(
                    CommonCode.UNKNOWN_TYPE, whole(text), "this names a declaration that has an error"));
        }
        return type;
    }

    private @Nullable Type resolve(BoundFile fragment, List<Diagnostic> faults) {
        Type type = fragment.tree().isBroken() ? null : bundle.checker.checkFragment(fragment);
        for (List<Diagnostic> found :
                List.of(fragment.tree().diagnostics(), fragment.diagnostics(), bundle.checker.found(fragment))) {
            found.stream().filter(Diagnostic::isError).forEach(faults::add);
        }
        return type;
    }
}
