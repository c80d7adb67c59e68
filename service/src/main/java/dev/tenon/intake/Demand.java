package dev.tenon.intake;

import dev.tenon.engine.CheckRequest;
import dev.tenon.language.Selection;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * What to gather from a repository.
 *
 * @param byProjects true for a check, where configurations pick the files; false where all the sources count
 * @param packages ranges or versions by name, for packages that no {@code package.json} declares
 * @param memory is told the size of each text that is read, and throws to refuse it
 */
public record Demand(
        boolean byProjects,
        Selection selection,
        Map<String, Object> options,
        Map<String, List<String>> packages,
        LongConsumer memory) {
    public static Demand of(CheckRequest request, Map<String, List<String>> packages, LongConsumer memory) {
        Selection selection = Selection.of(request.language(), request.projects(), request.only());
        return new Demand(true, selection, request.options(), packages, memory);
    }

    Demand with(Selection other) {
        return new Demand(byProjects, other, options, packages, memory);
    }
}
