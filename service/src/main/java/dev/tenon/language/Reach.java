package dev.tenon.language;

import dev.tenon.budget.Budget;
import java.util.List;
import java.util.Map;

/**
 * What a language is asked to gather.
 *
 * @param sources the offered files that are in this language
 * @param offered the paths of all files that were named or found, configurations among them; none is a dependency's
 * @param byProjects true for a check, where configurations pick the files; false where all the sources count
 */
public record Reach(
        List<String> sources,
        List<String> offered,
        boolean byProjects,
        Selection selection,
        Map<String, Object> options,
        Budget budget,
        Caches caches) {}
