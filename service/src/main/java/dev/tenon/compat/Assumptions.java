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

    private final Budget budget;
    private final Map<Pair, Break> broken = new HashMap<>();
    private final Set<Pair> sound = new HashSet<>();
    private final Map<Pair, Integer> assumed = new HashMap<>();
    private final List<Pair> order = new ArrayList<>();
    private int oldestLeanedOn = Integer.MAX_VALUE;

    Assumptions(Budget budget) {
        this.budget = budget;
    }

    @Nullable
    Break judge(Type old, Type now, Use use, Supplier<@Nullable Break> rule) {
        Pair question = new Pair(old, now, use);
        if (sound.contains(question)) return null;
        Integer position = assumed.get(question);
        if (position != null) {
            oldestLeanedOn = Math.min(oldestLeanedOn, position);
            return null;
        }
        Break known = broken.get(question);
        return known != null ? known : answer(question, rule);
    }

    private @Nullable Break answer(Pair question, Supplier<@Nullable Break> rule) {
        int position = order.size();
        int outer = oldestLeanedOn;
        oldestLeanedOn = Integer.MAX_VALUE;
        assumed.put(question, position);
        order.add(question);
        budget.enter();
        Break found = rule.get();
        budget.leave();
        if (found != null || oldestLeanedOn >= position) {
            settle(position, found == null);
            if (found != null) {
                budget.retain(160);
                found = found.of(question);
                broken.put(question, found);
            }
            oldestLeanedOn = Integer.MAX_VALUE;
        }
        oldestLeanedOn = Math.min(outer, oldestLeanedOn);
        return found;
    }

    private void settle(int from, boolean hold) {
        List<Pair> ended = order.subList(from, order.size());
        for (int i = 0; i < ended.size(); i++) {
            assumed.remove(ended.get(i));
            if (hold && sound.add(ended.get(i))) budget.retain(64);
        }
        ended.clear();
    }

    /** Forgets what a limit left unfinished. */
    void abandon() {
        settle(0, false);
        oldestLeanedOn = Integer.MAX_VALUE;
    }
}
