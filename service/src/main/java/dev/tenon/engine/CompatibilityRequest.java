package dev.tenon.engine;

import dev.tenon.language.CompareRules;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a library.
 *
 * @param entry the module whose exports count; null to find it from a {@code package.json} or the files
 * @param language null to go by the entry's extension
 */
public record CompatibilityRequest(
        Version before,
        Version after,
        @Nullable String entry,
        @Nullable String language,
        Map<String, Object> options,
        CompareRules rules) {
    /**
     * One version.
     *
     * @param entry its own entry, for when that moved between the versions
     */
    public record Version(List<InputFile> files, @Nullable String entry) {}

    public static CompatibilityRequest of(List<InputFile> before, List<InputFile> after) {
        return new CompatibilityRequest(
                new Version(before, null),
                new Version(after, null),
                null,
                null,
                Map.of(),
                rules(Set.of(), Set.of(), Set.of()));
    }

    /** Rules in which a tag may be written with or without its {@code @}. */
    public static CompareRules rules(Set<String> ignore, Set<String> skipTags, Set<String> sealed) {
        Set<String> tags = new LinkedHashSet<>();
        for (String tag : skipTags) tags.add(tag.startsWith("@") ? tag.substring(1) : tag);
        return new CompareRules(ignore, tags, sealed);
    }
}
