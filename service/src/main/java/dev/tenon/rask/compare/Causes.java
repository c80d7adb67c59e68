package dev.tenon.rask.compare;

import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.Side;
import dev.tenon.rask.model.Reporter;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the breaking changes into causes: each changed part once, with how likely it is to break someone, and a proof. */
final class Causes {
    /** In characters. Past it, causes go without a proof. */
    private static final int MOST_CANDIDATE_TEXT = 200_000;

    private static final Pattern WORD = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*+");

    /**
     * A breaking change.
     *
     * @param what its message without its subject
     * @param remark why few consumers meet it; empty if many do
     */
    record Break(Change change, String what, Part part, String remark) {
        /** A type that is not exported is named by itself, and not through the export that reaches it. */
        String declaration() {
            String member = change.member();
            int close = member.indexOf('>');
            boolean reached = member.startsWith("<")
                    && part.before() != null
                    && Character.isUpperCase(member.charAt(1))
                    && close > 2;
            return reached ? member.substring(1, close) + member.substring(close + 1) : change.export() + member;
        }
    }

    private final Set<String> exports;
    private final ConsumerCheck check;

    /** @param exports the public names of the earlier version */
    Causes(Set<String> exports, ConsumerCheck check) {
        this.exports = exports;
        this.check = check;
    }

    /** @param partlyKnown whether the later version has imports or text that could not be read */
    List<Cause> of(List<Break> breaks, boolean partlyKnown) {
        Map<List<Object>, List<Break>> groups = new LinkedHashMap<>();
        for (Break one : breaks)
            groups.computeIfAbsent(List.of(one.change.span(), one.declaration(), one.what), key -> new ArrayList<>())
                    .add(one);
        Set<String> candidates = new LinkedHashSet<>();
        Map<List<Object>, List<String>> offered = new HashMap<>();
        int room = MOST_CANDIDATE_TEXT;
        for (Map.Entry<List<Object>, List<Break>> group : groups.entrySet()) {
            if (room <= 0) break;
            List<String> own = candidatesOf(group.getValue().get(0));
            offered.put(group.getKey(), own);
            candidates.addAll(own);
            room -= own.stream().mapToInt(String::length).sum();
        }
        Set<String> valid = check.passing(List.copyOf(candidates), Side.BEFORE);
        Set<String> surviving =
                check.passing(candidates.stream().filter(valid::contains).toList(), Side.AFTER);
        List<Cause> causes = new ArrayList<>();
        groups.forEach((key, group) -> {
            List<String> own = offered.getOrDefault(key, List.of()).stream()
                    .filter(valid::contains)
                    .toList();
            String proof = own.stream()
                    .filter(text -> !surviving.contains(text))
                    .findFirst()
                    .orElse(null);
            causes.add(causeOf(group, proof, !own.isEmpty(), partlyKnown));
        });
        return causes;
    }

    private List<String> candidatesOf(Break one) {
        if (one.change.kind() == Change.Kind.REMOVED) return List.of(importOf(Set.of(one.change.export())));
        return one.part.consumers().get().stream()
                .map(body -> importOf(WORD.matcher(body)
                                .results()
                                .map(MatchResult::group)
                                .filter(exports::contains)
                                .collect(Collectors.toCollection(TreeSet::new)))
                        + "\n" + body + "\n")
                .toList();
    }

    private String importOf(Set<String> names) {
        String all = String.join(", ", names);
        return "import " + check.packageName()
                + (names.isEmpty() ? "" : names.size() == 1 ? "." + all : ".{" + all + "}") + "\n";
    }

    private static Cause causeOf(List<Break> group, @Nullable String proof, boolean tried, boolean partlyKnown) {
        Break first = group.get(0);
        boolean doubtful = partlyKnown && first.change.side() == Side.BEFORE;
        String rare = first.part.internal() ? "it is named or tagged as internal" : first.remark;
        Cause.Likelihood likelihood = doubtful || (rare.isEmpty() && proof == null && tried)
                ? Cause.Likelihood.UNPROVED
                : rare.isEmpty() ? Cause.Likelihood.LIKELY : Cause.Likelihood.UNLIKELY;
        String remark = doubtful
                ? "it may come from something that is missing"
                : likelihood == Cause.Likelihood.UNPROVED ? "no consumer was found that breaks" : rare;
        return new Cause(
                first.declaration(),
                Reporter.quote(first.declaration()) + " " + first.what,
                likelihood,
                remark,
                List.of(Change.MAIN_ENTRY),
                group.stream()
                        .map(one -> one.change.export())
                        .distinct()
                        .sorted()
                        .toList(),
                proof == null || doubtful ? null : new SourceFile("consumer/main.rk", proof),
                first.change.span(),
                first.change.side(),
                first.part.before(),
                first.part.after());
    }
}
