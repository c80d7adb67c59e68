package dev.tenon.compat;

import dev.tenon.budget.Budget;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which uses survive. One that is met again while it is being judged is assumed to, and what leaned on that is
 * kept only if it does.
 */
final class Assumptions {
    private record Question(Type old, Type now, Use use) {}

    private final Budget budget;
    private final Map<Question, Break> broken = new HashMap<>();
    private final Set<Question> sound = new HashSet<>();
    private final Map<Question, Integer> assumed = new HashMap<>();
    private final List<Question> order = new ArrayList<>();
    private int oldestLeanedOn = Integer.MAX_VALUE;

    Assumptions(Budget budget) {
        this.budget = budget;
    }

    @Nullable
    Break judge(Type old, Type now, Use use, Supplier<@Nullable Break> rule) {
        Question question = new Question(old, now, use);
        if (sound.contains(question)) return null;
        Integer position = assumed.get(question);
        if (position != null) {
            oldestLeanedOn = Math.min(oldestLeanedOn, position);
            return null;
        }
        Break known = broken.get(question);
        return known != null ? known : answer(question, rule, true);
    }

    /** Runs a rule that lists its findings itself, with the use assumed. Its own answer is not remembered. */
    void whileAssuming(Type old, Type now, Use use, Supplier<@Nullable Break> rule) {
        answer(new Question(old, now, use), rule, false);
    }

    private @Nullable Break answer(Question question, Supplier<@Nullable Break> rule, boolean keepsFailure) {
        int position = order.size();
        int outer = oldestLeanedOn;
        oldestLeanedOn = Integer.MAX_VALUE;
        assumed.put(question, position);
        order.add(question);
        budget.enter();
        Break found = rule.get();
        budget.leave();
        if (found != null || oldestLeanedOn >= position) {
            settle(position, found == null && keepsFailure, found == null);
            if (found != null && keepsFailure) broken.put(question, found);
            oldestLeanedOn = Integer.MAX_VALUE;
        }
        oldestLeanedOn = Math.min(outer, oldestLeanedOn);
        return found;
    }

    private void settle(int from, boolean firstHolds, boolean othersHold) {
        List<Question> ended = order.subList(from, order.size());
        for (int i = 0; i < ended.size(); i++) {
            assumed.remove(ended.get(i));
            if ((i == 0 ? firstHolds : othersHold) && sound.add(ended.get(i))) budget.retain(64);
        }
        ended.clear();
    }

    /** Forgets what a limit left unfinished. */
    void abandon() {
        settle(0, false, false);
        oldestLeanedOn = Integer.MAX_VALUE;
    }
}
