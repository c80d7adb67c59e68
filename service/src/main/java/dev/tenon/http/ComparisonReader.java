package dev.tenon.http;

import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.CompatibilityRequest.FailOn;
import dev.tenon.engine.CompatibilityRequest.Version;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Side;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the fields of a comparison. Each version comes as files, as an archive or from the registry. */
final class ComparisonReader {
    private final JsonCursor json;
    private final Set<Side> archived;
    private final FilesReader files;
    private final Map<Side, String> packages = new EnumMap<>(Side.class);

    /** Reads a list of files. */
    @FunctionalInterface
    interface FilesReader {
        List<InputFile> read(JsonCursor json) throws IOException;
    }

    ComparisonReader(JsonCursor json, Set<Side> archived, FilesReader files) {
        this.json = json;
        this.archived = archived;
        this.files = files;
    }

    RequestReader.ComparisonFields read() throws IOException {
        Version before = archived.contains(Side.BEFORE) ? new Version(List.of(), null) : null;
        Version after = archived.contains(Side.AFTER) ? new Version(List.of(), null) : null;
        String entry = null;
        String language = null;
        Map<String, Object> options = Map.of();
        Set<String> ignore = Set.of();
        Set<String> skipTags = Set.of();
        Set<String> sealed = Set.of();
        FailOn failOn = FailOn.BREAKING;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "before" -> before = version(Side.BEFORE);
                case "after" -> after = version(Side.AFTER);
                case "entry" -> entry = json.string();
                case "language" -> language = json.string();
                case "options" -> options = json.plainObject();
                case "ignore" -> ignore = names();
                case "skipTags" -> skipTags = names();
                case "sealed" -> sealed = names();
                case "failOn" -> failOn = failOn(json.string());
                default ->
                    throw json.unknownField(
                            field,
                            "before",
                            "after",
                            "entry",
                            "language",
                            "options",
                            "ignore",
                            "skipTags",
                            "sealed",
                            "failOn");
            }
        }
        return new RequestReader.ComparisonFields(
                new CompatibilityRequest(
                        json.required(before, "before"),
                        json.required(after, "after"),
                        entry,
                        language,
                        options,
                        CompatibilityRequest.rules(ignore, skipTags, sealed),
                        failOn),
                packages);
    }

    private static FailOn failOn(String name) {
        for (FailOn choice : FailOn.values()) if (choice.name().equalsIgnoreCase(name)) return choice;
        throw new InvalidRequest("/failOn", "'failOn' must be \"breaking\" or \"likely\", not " + Wording.quote(name));
    }

    private Set<String> names() throws IOException {
        return new LinkedHashSet<>(json.list(JsonCursor::string));
    }

    private Version version(Side side) throws IOException {
        List<InputFile> given = null;
        String entry = null;
        String root = null;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "files" -> given = files.read(json);
                case "package" -> packages.put(side, json.string());
                case "entry" -> entry = json.string();
                case "root" -> root = json.string();
                default -> throw json.unknownField(field, "files", "package", "entry", "root");
            }
        }
        int ways = (given == null ? 0 : 1) + (packages.containsKey(side) ? 1 : 0) + (archived.contains(side) ? 1 : 0);
        if (ways > 1)
            throw new InvalidRequest(
                    "/" + side.field(), "'" + side.field() + "' takes only one of 'files', 'package' and an archive");
        return new Version(ways == 1 && given == null ? List.of() : json.required(given, "files"), entry, root);
    }
}
