package dev.tenon.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tenon.source.BundlePaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a {@code package.json} offers to TypeScript 6.0. Only that is gathered: the files for other versions clash with it. */
record PackageManifest(JsonNode fields) {
    private static final int[] VERSION = {6, 0};
    private static final Pattern COMPARISON = Pattern.compile("([<>]?=?)\\s*(\\d{1,4})(?:\\.(\\d{1,4}))?[\\w.-]*");
    private static final Set<String> CONDITIONS = Set.of("types", "import", "default");

    /** The paths to try for a subpath, which is empty for the package itself; the best first. */
    List<String> targets(String subpath) {
        List<String> targets = new ArrayList<>();
        JsonNode exports = fields.path("exports");
        if (subpath.isEmpty() && !exports.has(".")) collect(exports, "", targets);
        else match(exports, subpath.isEmpty() ? "." : "./" + subpath, targets);

        List<String> plain = new ArrayList<>();
        if (subpath.isEmpty())
            List.of("types", "typings", "main").forEach(field -> collect(fields.path(field), "", plain));
        plain.add(subpath.isEmpty() ? "index" : subpath);
        fields.path("typesVersions")
                .propertyStream()
                .filter(versions -> admits(versions.getKey()))
                .findFirst()
                .ifPresent(versions -> match(versions.getValue(), BundlePaths.normalize(plain.get(0)), targets));
        targets.addAll(plain);
        return targets;
    }

    /** What {@code imports} turns a {@code #name} into. */
    List<String> imported(String name) {
        List<String> targets = new ArrayList<>();
        match(fields.path("imports"), name, targets);
        return targets;
    }

    /** Collects the targets of the key that is the name, or else of the longest whose {@code *} lets it fit. */
    static void match(JsonNode patterns, String name, List<String> targets) {
        List<String> keys = patterns.has(name)
                ? List.of(name)
                : patterns.propertyStream()
                        .map(Map.Entry::getKey)
                        .sorted(Comparator.comparing(key -> -key.length()))
                        .toList();
        for (String key : keys) {
            Matcher fits = Pattern.compile(Pattern.quote(key).replaceFirst("\\*", "\\\\E(.*)\\\\Q"))
                    .matcher(name);
            if (fits.matches()) collect(patterns.get(key), fits.groupCount() > 0 ? fits.group(1) : "", targets);
        }
    }

    private static void collect(JsonNode target, String star, List<String> targets) {
        if (target.isTextual()) targets.add(target.asText().replace("*", star));
        if (target.isArray()) target.forEach(inner -> collect(inner, star, targets));
        target.forEachEntry((condition, inner) -> {
            if (CONDITIONS.contains(condition) || (condition.startsWith("types@") && admits(condition)))
                collect(inner, star, targets);
        });
    }

    private static boolean admits(String range) {
        return Arrays.stream(range.split("\\|\\|", -1))
                .anyMatch(all -> COMPARISON.matcher(all).results().allMatch(bound -> {
                    int minor = bound.group(3) == null ? 0 : Integer.parseInt(bound.group(3));
                    int order = Arrays.compare(VERSION, new int[] {Integer.parseInt(bound.group(2)), minor});
                    return bound.group(1).isEmpty()
                            ? order == 0
                            : bound.group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
                }));
    }
}
