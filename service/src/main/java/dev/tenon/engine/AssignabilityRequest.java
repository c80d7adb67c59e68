package dev.tenon.engine;

import java.util.List;
import java.util.Map;

/**
 * Pairs of types to relate.
 *
 * @param declarations source whose top-level names the pairs may use
 * @param files modules that the declarations import
 * @param typeParameters abstract parameters in scope, such as {@code T extends User}
 */
public record AssignabilityRequest(
        String language,
        String declarations,
        List<InputFile> files,
        String typeParameters,
        List<TypePair> pairs,
        Map<String, Object> options) {
    /** May a value of the source type be assigned to the target type? */
    public record TypePair(String source, String target) {}

    public static AssignabilityRequest of(String language, String declarations, List<TypePair> pairs) {
        return new AssignabilityRequest(language, declarations, List.of(), "", pairs, Map.of());
    }
}
