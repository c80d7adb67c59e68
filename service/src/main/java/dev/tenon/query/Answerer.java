package dev.tenon.query;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers one question from what a language knows of the mended text, in the positions of the text that was sent. */
public final class Answerer {
    private static final int MOST_ITEMS = 1000;
    private static final int MOST_DETAILED = 100;

    /** Each has the whole comment searched. */
    private static final long STEPS_PER_PARAMETER = 500;

    private final Question question;
    private final Mended mended;
    private final Dialect dialect;
    private final Budget budget;

    public Answerer(Question question, Mended mended, Dialect dialect, Budget budget) {
        this.question = question;
        this.mended = mended;
        this.dialect = dialect;
        this.budget = budget;
    }

    /** The offset that the language is asked about. The end of a name stands for that name. */
    public int offset() {
        String text = mended.file().text();
        int offset = question.offset();
        boolean endsName = dialect.isNameAt(text, offset - 1) && !dialect.isNameAt(text, offset);
        return endsName && question.kind() != Question.Kind.SIGNATURES ? offset - 1 : offset;
    }

    public @Nullable Result answer(Insight insight) {
        return switch (question.kind()) {
            case HOVER -> hover(insight.subjectAt(mended.file(), offset()));
            case DEFINITION -> definition(insight.subjectAt(mended.file(), offset()));
            case COMPLETIONS -> completions(insight.offerAt(mended.file(), offset()));
            case SIGNATURES -> signatures(insight.callAt(mended.file(), offset()));
        };
    }

    private @Nullable Result hover(Insight.@Nullable Subject subject) {
        String type = subject == null ? null : subject.type().get();
        if (subject == null || type == null) return null;
        Documentation documentation = Documentation.of(subject.commented(), dialect);
        return new Result.Hover(
                mended.restore(subject.span()), shown(type), documentation.text(), documentation.isDeprecated());
    }

    private @Nullable Result definition(Insight.@Nullable Subject subject) {
        if (subject == null || subject.places().isEmpty()) return null;
        return new Result.Definition(
                subject.places().stream().map(mended::restore).distinct().toList());
    }

    private @Nullable Result completions(Insight.@Nullable Offer offer) {
        if (offer == null) return null;
        Span span = offer.replaced() == null
                ? dialect.nameAround(question.file(), question.offset())
                : mended.restore(offer.replaced());
        if (question.offset() < span.start() || question.offset() > span.end()) return null;
        String typed = question.file().text().substring(span.start(), question.offset());
        List<Ranking.Ranked> ranked = Ranking.of(offer.candidates(), typed, dialect, budget);
        List<Result.Item> items = new ArrayList<>();
        for (Ranking.Ranked each : ranked.subList(0, Math.min(ranked.size(), MOST_ITEMS))) {
            Candidate candidate = each.candidate();
            boolean isDetailed = items.size() < MOST_DETAILED;
            items.add(new Result.Item(
                    candidate.label(),
                    candidate.kind(),
                    isDetailed ? typeOf(candidate) : null,
                    isDetailed ? each.documentation().text() : null,
                    each.deprecated()));
        }
        return items.isEmpty() ? null : new Result.Completions(span, items, ranked.size() > items.size());
    }

    /** One type that is too large to work out takes nothing from the other candidates. */
    private String typeOf(Candidate candidate) {
        int depth = budget.depth();
        try {
            return shown(Objects.requireNonNullElse(candidate.type().get(), ""));
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            return "";
        }
    }

    /** An inferred type may hold the name that was put in at the cursor. */
    private static String shown(String printed) {
        return printed.replace(Mender.PLACEHOLDER, "…");
    }

    private @Nullable Result signatures(Insight.@Nullable OpenCall call) {
        if (call == null || call.overloads().isEmpty()) return null;
        int argument = (int)
                call.argumentEnds().stream().filter(this::hasCommaBeforeCursor).count();
        List<Insight.Overload> overloads = call.overloads();
        int active = IntStream.concat(IntStream.of(call.chosen()), IntStream.range(0, overloads.size()))
                .filter(index -> index >= 0 && takes(overloads.get(index), argument))
                .findFirst()
                .orElse(Math.max(call.chosen(), 0));
        Insight.Overload overload = overloads.get(active);
        int parameter =
                overload.hasRest() ? Math.min(argument, overload.parameters().size() - 1) : argument;
        return new Result.Signatures(overloads.stream().map(this::signature).toList(), active, parameter);
    }

    private boolean hasCommaBeforeCursor(int argumentEnd) {
        int comma = mended.file().text().indexOf(',', argumentEnd);
        return comma >= 0 && comma < question.offset();
    }

    private static boolean takes(Insight.Overload overload, int argument) {
        return argument == 0
                || overload.hasRest()
                || argument < overload.parameters().size();
    }

    private Result.Signature signature(Insight.Overload overload) {
        budget.spend(1 + overload.parameters().size() * STEPS_PER_PARAMETER);
        Documentation documentation = Documentation.of(overload.commented(), dialect);
        return new Result.Signature(
                shown(overload.head() + "(" + String.join(", ", overload.parameters()) + ")" + overload.tail()),
                overload.parameters().stream()
                        .map(label -> new Result.Parameter(shown(label), documentation.ofParameter(label)))
                        .toList(),
                documentation.text());
    }
}
