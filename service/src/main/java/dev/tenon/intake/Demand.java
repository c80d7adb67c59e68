package dev.tenon.intake;

import dev.tenon.engine.CheckRequest;
import dev.tenon.language.Selection;
import dev.tenon.language.Side;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What to gather from a repository.
 *
 * @param byProjects true for a check, where configurations pick the files; false where all the sources count
 * @param packages ranges or versions by name, for packages that no {@code package.json} declares
 * @param memory is told the size of each text that is read, and throws to refuse it
 * @param api null for all but a comparison
 */
public record Demand(
        boolean byProjects,
        Selection selection,
        Map<String, Object> options,
        Map<String, List<String>> packages,
        LongConsumer memory,
        @Nullable Api api) {
    public Demand(
            boolean byProjects,
            Selection selection,
            Map<String, Object> options,
            Map<String, List<String>> packages,
            LongConsumer memory) {
        this(byProjects, selection, options, packages, memory, null);
    }

    /**
     * One version of a library, as far as its entries lead.
     *
     * @param entry null to find it
     */
    public record Api(Side side, @Nullable String entry) {}

    public static Demand of(Api api, @Nullable String language, Map<String, Object> options, LongConsumer memory) {
        return new Demand(false, Selection.of(language, List.of(), List.of()), options, Map.of(), memory, api);
    }

    public static Demand of(CheckRequest request, Map<String, List<String>> packages, LongConsumer memory) {
        Selection selection = Selection.of(request.language(), request.projects(), request.only());
        return new Demand(true, selection, request.options(), packages, memory);
    }

    Demand with(Selection other) {
        return new Demand(byProjects, other, options, packages, memory, api);
    }
}
