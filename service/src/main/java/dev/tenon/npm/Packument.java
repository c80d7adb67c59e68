package dev.tenon.npm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;

/**
 * The registry's list of a package's versions, by npm's name for it.
 *
 * @param versions the highest first
 * @param weight about how many bytes it holds
 */
record Packument(Map<String, String> tags, List<Version> versions, int weight) {
    private static final int BYTES_PER_VERSION = 700;
    private static final int BYTES_PER_DEPENDENCY = 150;
    private static final int MOST_BYTES = 32 << 20;

    /** The dependencies are ranges, by name. */
    record Version(
            String number,
            Semver order,
            String tarball,
            @Nullable Integrity integrity,
            boolean isDeprecated,
            Map<String, String> dependencies) {}

    /** Holds one version's tree at a time: some packages have thousands. */
    static Packument read(InputStream in) throws IOException {
        Map<String, String> tags = Map.of();
        List<Version> versions = new ArrayList<>();
        Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();
        int weight = BYTES_PER_VERSION;
        try (JsonParser json = Documents.JSON.createParser(in)) {
            if (json.nextToken() != JsonToken.START_OBJECT) throw notMetadata();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
                if (isObject && field.equals("dist-tags")) tags = Documents.strings(json.readValueAsTree());
                else if (isObject && field.equals("versions")) weight += readVersions(json, versions, shared);
                else json.skipChildren();
            }
        } catch (JsonProcessingException | CharConversionException malformed) {
            throw notMetadata();
        }
        versions.sort(Comparator.comparing(Version::order).reversed());
        return new Packument(tags, List.copyOf(versions), weight + BYTES_PER_DEPENDENCY * tags.size());
    }

    /** Gives their weight. Most versions have the dependencies of some other. */
    private static int readVersions(
            JsonParser json, List<Version> versions, Map<Map<String, String>, Map<String, String>> shared)
            throws IOException {
        int weight = 0;
        for (String number = json.nextFieldName(); number != null; number = json.nextFieldName()) {
            json.nextToken();
            JsonNode version = json.readValueAsTree();
            Semver order = Release.isVersion(number) ? Semver.parse(number) : null;
            if (order == null || version == null) continue;
            Map<String, String> dependencies = Documents.strings(version.path("dependencies"));
            if (shared.putIfAbsent(dependencies, dependencies) == null)
                weight += BYTES_PER_DEPENDENCY * dependencies.size()
                        + dependencies.toString().length();
            JsonNode dist = version.path("dist");
            Integrity integrity = Integrity.parse(dist.path("integrity").asText());
            versions.add(new Version(
                    number,
                    order,
                    dist.path("tarball").asText(),
                    integrity != null
                            ? integrity
                            : Integrity.ofShasum(dist.path("shasum").asText()),
                    !List.of("", "false", "null")
                            .contains(version.path("deprecated").asText()),
                    shared.getOrDefault(dependencies, dependencies)));
            weight += BYTES_PER_VERSION;
            if (weight > MOST_BYTES) throw new Unavailable("the registry's list of its versions is too long");
        }
        return weight;
    }

    private static Unavailable notMetadata() {
        return Unavailable.passing("the registry's answer is not a package's metadata");
    }

    @Nullable
    Version exactly(String number) {
        return versions.stream()
                .filter(version -> version.number().equals(number))
                .findFirst()
                .orElse(null);
    }

    /** As npm chooses: a tag's version, else the latest if the range allows it, else the highest, deprecated ones last. */
    @Nullable
    Version pick(String range) {
        Version named = exactly(tags.getOrDefault(range, range));
        if (named != null) return named;
        Predicate<Semver> allowed = Ranges.parse(range);
        Version latest = exactly(tags.getOrDefault("latest", ""));
        boolean takesAny = range.isEmpty() || range.equals("*");
        if (latest != null && !latest.isDeprecated() && (takesAny || allowed.test(latest.order()))) return latest;
        Version deprecated = null;
        for (Version version : versions) {
            if (!allowed.test(version.order())) continue;
            if (!version.isDeprecated()) return version;
            if (deprecated == null) deprecated = version;
        }
        return deprecated;
    }
}
