package dev.tenon.engine;

import dev.tenon.language.CompareRules;
import dev.tenon.language.Side;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a library.
 *
 * @param entry the module whose exports count, or a package.json; null to find it from a {@code package.json} or the files
 * @param language null to go by the entry's extension
 */
public record CompatibilityRequest(
        Version before,
        Version after,
        @Nullable String entry,
        @Nullable String language,
        Map<String, Object> options,
        CompareRules rules,
        FailOn failOn) {
    /** A request that fails on any breaking change. */
    public CompatibilityRequest(
            Version before,
            Version after,
            @Nullable String entry,
            @Nullable String language,
            Map<String, Object> options,
            CompareRules rules) {
        this(before, after, entry, language, options, rules, FailOn.BREAKING);
    }

    /** Which question decides the exit code, and what the formats of diagnostics list. An incomplete answer fails both. */
    public enum FailOn {
        /** Could any consumer break? */
        BREAKING,
        /** Does ordinary use break? */
        LIKELY;

        public boolean passes(CompatibilityAnswer answer) {
            return this == BREAKING
                    ? answer.compatible()
                    : answer.complete() && answer.advice() != CompatibilityAnswer.Advice.MAJOR;
        }
    }

    /**
     * One version.
     *
     * @param entry its own entry, for when that moved between the versions
     * @param root what to put before its paths in a report, in place of the report's own root
     */
    public record Version(
            List<InputFile> files,
            @Nullable String entry,
            @Nullable String root) {
        public Version(List<InputFile> files, @Nullable String entry) {
            this(files, entry, null);
        }
    }

    public Version version(Side side) {
        return side == Side.BEFORE ? before : after;
    }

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
