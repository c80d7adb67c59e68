package dev.tenon.engine;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Job;
import dev.tenon.language.Query;
import dev.tenon.language.Session;
import dev.tenon.query.Answerer;
import dev.tenon.query.Dialect;
import dev.tenon.query.Mended;
import dev.tenon.query.Mender;
import dev.tenon.query.Question;
import dev.tenon.query.Result;
import dev.tenon.source.Bundle;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Puts one request's questions about one language to its session. Questions that need the same text share one program. */
final class Inquiry {
    /** The room for all results, in allowances for diagnostics. */
    static final int ALLOWANCES = 8;

    private final Allowance room;
    private final Session session;
    private final Job job;
    private final List<SourceFile> files;
    private final Map<Question, Integer> timesAsked = new LinkedHashMap<>();
    private final Map<Question, Result> results = new HashMap<>();

    /** @param files those of the job's bundle that are in the session's language */
    Inquiry(Session session, Job job, List<SourceFile> files, Allowance room) {
        this.room = room;
        this.session = session;
        this.job = job;
        this.files = files;
    }

    /** Refuses a position that its file does not have. */
    static Question question(QueryRequest.Asked asked, int index, Bundle bundle) {
        SourceFile file =
                Inputs.file(bundle, asked.path(), "/queries/" + index + "/path", "queries[" + index + "].path");
        int offset = file.offset(new Position(asked.line(), asked.column()));
        if (offset >= 0) return new Question(asked.kind(), file, offset);
        boolean hasLine = asked.line() >= 1 && asked.line() <= file.lineCount();
        String end = hasLine
                ? "whose line " + asked.line() + " ends at column "
                        + (file.lineEnd(asked.line()) - file.lineStart(asked.line()) + 1)
                : "which ends on line " + file.lineCount();
        throw new InvalidRequest(
                "/queries/" + index + (hasLine ? "/column" : "/line"),
                "'queries[" + index + "]' asks about " + asked.line() + ":" + asked.column() + ", outside "
                        + Wording.quote(file.path()) + ", " + end);
    }

    /** Questions about files in other languages are passed over. */
    Map<Question, Result> answer(List<Question> all) {
        Dialect dialect = session.dialect();
        if (dialect == null) return results;
        Set<SourceFile> own = new HashSet<>(files);
        Mender mender = new Mender(dialect, job.budget());
        Map<Question, Answerer> asWritten = new LinkedHashMap<>();
        for (Question question : all) timesAsked.merge(question, 1, Integer::sum);
        for (Question question : timesAsked.keySet()) {
            if (!own.contains(question.file())) continue;
            withinLimits(question, () -> {
                Mended mended = mender.mend(question);
                Answerer answerer = new Answerer(question, mended, dialect, job.budget());
                if (mended.insertions().isEmpty()) asWritten.put(question, answerer);
                else inspect(Map.of(question, answerer), mended.file());
            });
        }
        if (!asWritten.isEmpty()) {
            Question first = asWritten.keySet().iterator().next();
            withinLimits(first, () -> inspect(asWritten, first.file()));
        }
        return results;
    }

    /** @param edited stands in for the bundle's file of its path */
    private void inspect(Map<Question, Answerer> answerers, SourceFile edited) {
        UnaryOperator<SourceFile> current = file -> file.path().equals(edited.path()) ? edited : file;
        Bundle bundle = new Bundle(
                job.bundle().files().stream().map(current).toList(),
                job.bundle().links());
        List<Query> places = new ArrayList<>();
        answerers.forEach(
                (question, answerer) -> places.add(new Query(current.apply(question.file()), answerer.offset())));
        Diagnostics found = new Diagnostics(Integer.MAX_VALUE);
        session.inspect(
                new Job(bundle, job.options(), job.budget(), found, job.selection()),
                files.stream().map(current).toList(),
                places,
                insight -> answerers.forEach((question, answerer) -> {
                    if (results.containsKey(question)) return;
                    guarded(question, () -> {
                        Result result = answerer.answer(insight);
                        if (result != null) keep(question, result);
                    });
                }));
        for (Diagnostic each : found.sorted()) {
            if (each.category() == Category.LIMIT) job.diagnostics().add(each);
        }
    }

    private void keep(Question question, Result result) {
        if (!room.takes(result.size() * timesAsked.getOrDefault(question, 1))) throw LimitExceeded.local(Caps.FULL);
        results.put(question, result);
    }

    /** What the work keeps in memory is let go when it ends. */
    private void withinLimits(Question question, Runnable work) {
        long retained = job.budget().retained();
        guarded(question, work);
        job.budget().releaseTo(retained);
    }

    private void guarded(Question question, Runnable work) {
        int depth = job.budget().depth();
        try {
            work.run();
        } catch (LimitExceeded limit) {
            job.budget().unwindTo(depth);
            job.diagnostics().add(Diagnostic.limit(question.file().span(question.offset(), question.offset()), limit));
        }
    }
}
