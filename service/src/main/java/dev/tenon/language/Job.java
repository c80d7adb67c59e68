package dev.tenon.language;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.source.Bundle;
import java.util.Map;

/**
 * What every kind of request brings.
 *
 * @param options plain JSON values: booleans, strings, numbers, lists and maps. A wrong one is an {@link InvalidRequest}.
 */
public record Job(
        Bundle bundle, Map<String, Object> options, Budget budget, Diagnostics diagnostics, Selection selection) {
    public Job(Bundle bundle, Map<String, Object> options, Budget budget, Diagnostics diagnostics) {
        this(bundle, options, budget, diagnostics, Selection.everything());
    }
}
