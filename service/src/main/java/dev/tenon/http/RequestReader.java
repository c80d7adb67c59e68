package dev.tenon.http;

import com.fasterxml.jackson.core.JsonFactory;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Checker;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Limits;
import dev.tenon.engine.PackageVersion;
import dev.tenon.engine.QueryRequest;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Side;
import dev.tenon.npm.Release;
import dev.tenon.query.Question;
import dev.tenon.report.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads each kind of request from JSON. */
final class RequestReader {
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");
    private static final int MOST_PACKAGES = 10_000;

    private final Limits limits;
    private final KnownTexts texts;
    private final JsonFactory factory;

    /** The packages are ranges or versions, by name. */
    record CheckFields(CheckRequest request, @Nullable String patch, Map<String, List<String>> packages) {}

    /** @param packages the specifier of each version that comes from the registry, and so has no files yet */
    record ComparisonFields(CompatibilityRequest request, Map<Side, String> packages) {}

    record QueryFields(QueryRequest request, Map<String, List<String>> packages) {}

    RequestReader(Limits limits, KnownTexts texts) {
        this.texts = texts;
        this.limits = limits;
        this.factory = JsonCursor.factory(limits.nesting());
    }

    /** With an archive, the JSON has no files. */
    CheckFields check(Body body, boolean hasArchive) {
        return JsonCursor.read(factory, body, texts, json -> readCheck(json, hasArchive));
    }

    QueryFields query(Body body, boolean hasArchive) {
        return JsonCursor.read(factory, body, texts, json -> readQuery(json, hasArchive));
    }

    AssignabilityRequest assignability(Body body) {
        return JsonCursor.read(factory, body, texts, this::readAssignability);
    }

    /** @param archived the versions that come as parts of a form */
    ComparisonFields compatibility(Body body, Set<Side> archived) {
        return JsonCursor.read(factory, body, texts, json -> new ComparisonReader(json, archived, this::files).read());
    }

    private CheckFields readCheck(JsonCursor json, boolean hasArchive) throws IOException {
        List<InputFile> files = null;
        String language = null;
        Map<String, Object> options = new LinkedHashMap<>();
        List<CheckRequest.Place> queries = List.of();
        Map<String, List<CheckRequest.Lines>> changedLines = null;
        List<String> projects = List.of();
        List<String> only = List.of();
        String patch = null;
        Map<String, List<String>> packages = Map.of();
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "files" -> files = files(json);
                case "language" -> language = json.string();
                case "options" -> options.putAll(json.plainObject());
                case "queries" -> queries = json.list(RequestReader::place, limits.pairs(), "maxPairs");
                case "changedLines" -> changedLines = changedLines(json);
                case "project" -> projects = paths(json);
                case "only" -> only = paths(json);
                case "patch" -> patch = json.text();
                case "packages" -> packages = packages(json);
                case Checker.EMIT_DECLARATIONS -> options.put(field, json.bool());
                default ->
                    throw json.unknownField(
                            field,
                            "files",
                            "language",
                            "options",
                            "queries",
                            "changedLines",
                            "project",
                            "only",
                            "patch",
                            "packages",
                            Checker.EMIT_DECLARATIONS);
            }
        }
        CheckRequest request = new CheckRequest(
                filesUnless(hasArchive, files, json), language, options, queries, changedLines, projects, only);
        return new CheckFields(request, patch, packages);
    }

    static List<InputFile> filesUnless(boolean hasArchive, @Nullable List<InputFile> files, JsonCursor json) {
        if (!hasArchive) return json.required(files, "files");
        if (files != null) throw json.invalid("has 'files', although an archive is given");
        return List.of();
    }

    /** An object of ranges by name, or the list that an answer gives. */
    static Map<String, List<String>> packages(JsonCursor json) throws IOException {
        Map<String, List<String>> packages = new LinkedHashMap<>();
        if (json.isList()) {
            for (PackageVersion each : json.list(RequestReader::packageVersion))
                packages.computeIfAbsent(each.name(), unused -> new ArrayList<>())
                        .add(each.version());
            return packages;
        }
        json.startObject();
        for (String name = json.nextField(); name != null; name = json.nextField()) {
            packages.put(packageName(name, json), List.of(json.string()));
            if (packages.size() > MOST_PACKAGES)
                throw new InvalidRequest("/packages", "'packages' has over " + MOST_PACKAGES + " names");
        }
        return packages;
    }

    private static PackageVersion packageVersion(JsonCursor json) throws IOException {
        String name = null;
        String version = null;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "name" -> name = packageName(json.string(), json);
                case "version" -> version = json.string();
                default -> throw json.unknownField(field, "name", "version");
            }
        }
        return new PackageVersion(json.required(name, "name"), json.required(version, "version"));
    }

    private static String packageName(String name, JsonCursor json) {
        if (!Release.isName(name)) throw json.invalid("is not the name of an npm package");
        return name;
    }

    private QueryFields readQuery(JsonCursor json, boolean hasArchive) throws IOException {
        Map<String, List<String>> packages = Map.of();
        List<InputFile> files = null;
        String language = null;
        Map<String, Object> options = Map.of();
        List<QueryRequest.Asked> queries = null;
        List<String> projects = List.of();
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "files" -> files = files(json);
                case "language" -> language = json.string();
                case "options" -> options = json.plainObject();
                case "queries" -> queries = json.list(RequestReader::asked, limits.pairs(), "maxPairs");
                case "project" -> projects = paths(json);
                case "packages" -> packages = packages(json);
                default ->
                    throw json.unknownField(field, "files", "language", "options", "queries", "project", "packages");
            }
        }
        CheckRequest bundle = new CheckRequest(filesUnless(hasArchive, files, json), language, options, List.of(), null)
                .withProjects(projects);
        return new QueryFields(new QueryRequest(bundle, json.required(queries, "queries")), packages);
    }

    private static QueryRequest.Asked asked(JsonCursor json) throws IOException {
        Question.Kind kind = null;
        String path = null;
        Integer line = null;
        Integer column = null;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "kind" -> kind = kind(json);
                case "path" -> path = json.string();
                case "line" -> line = json.positive();
                case "column" -> column = json.positive();
                default -> throw json.unknownField(field, "kind", "path", "line", "column");
            }
        }
        return new QueryRequest.Asked(
                json.required(kind, "kind"),
                json.required(path, "path"),
                json.required(line, "line"),
                json.required(column, "column"));
    }

    private static Question.Kind kind(JsonCursor json) throws IOException {
        String name = json.string();
        for (Question.Kind kind : Question.Kind.values()) {
            if (Json.id(kind).equals(name)) return kind;
        }
        List<String> known = Arrays.stream(Question.Kind.values()).map(Json::id).toList();
        throw json.invalid("must be one of " + String.join(", ", known) + ", not " + Wording.quote(name)
                + Wording.hint(name, known));
    }

    private List<String> paths(JsonCursor json) throws IOException {
        return json.isList() ? json.list(JsonCursor::string, limits.files(), "maxFiles") : List.of(json.string());
    }

    private AssignabilityRequest readAssignability(JsonCursor json) throws IOException {
        String language = null;
        String declarations = "";
        String typeParameters = "";
        List<InputFile> files = List.of();
        List<AssignabilityRequest.TypePair> pairs = null;
        Map<String, Object> options = Map.of();
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "language" -> language = json.string();
                case "declarations" -> declarations = json.text();
                case "typeParameters" -> typeParameters = json.text();
                case "files" -> files = files(json);
                case "pairs" -> pairs = json.list(RequestReader::pair, limits.pairs(), "maxPairs");
                case "options" -> options = json.plainObject();
                default ->
                    throw json.unknownField(
                            field, "language", "declarations", "typeParameters", "files", "pairs", "options");
            }
        }
        return new AssignabilityRequest(
                json.required(language, "language"),
                declarations,
                files,
                typeParameters,
                json.required(pairs, "pairs"),
                options);
    }

    private List<InputFile> files(JsonCursor json) throws IOException {
        return json.list(RequestReader::file, limits.files(), "maxFiles");
    }

    private static InputFile file(JsonCursor json) throws IOException {
        String path = null;
        String content = null;
        String link = null;
        boolean base64 = false;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "path" -> path = json.string();
                case "content" -> content = json.text();
                case "encoding" -> base64 = isBase64(json);
                case "link" -> link = json.string();
                default -> throw json.unknownField(field, "path", "content", "encoding", "link");
            }
        }
        String name = json.required(path, "path");
        if (link != null && content != null) throw json.invalid("has both 'content' and 'link'");
        if (link != null) return InputFile.linkTo(name, link);
        String text = json.required(content, "content");
        if (!base64) return InputFile.of(name, text);
        try {
            return InputFile.decode(
                    name,
                    Base64.getDecoder()
                            .decode(WHITE_SPACE
                                    .matcher(text)
                                    .replaceAll("")
                                    .replace('-', '+')
                                    .replace('_', '/')));
        } catch (IllegalArgumentException malformed) {
            throw json.invalid("has the encoding base64, but its 'content' is not base64");
        }
    }

    private static boolean isBase64(JsonCursor json) throws IOException {
        String encoding = json.string();
        return switch (encoding.toLowerCase(Locale.ROOT)) {
            case "base64" -> true;
            case "utf-8", "utf8" -> false;
            default -> throw json.invalid("must be base64 or utf-8, not " + Wording.quote(encoding));
        };
    }

    private static AssignabilityRequest.TypePair pair(JsonCursor json) throws IOException {
        String source = null;
        String target = null;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "source" -> source = json.text();
                case "target" -> target = json.text();
                default -> throw json.unknownField(field, "source", "target");
            }
        }
        return new AssignabilityRequest.TypePair(json.required(source, "source"), json.required(target, "target"));
    }

    private static CheckRequest.Place place(JsonCursor json) throws IOException {
        String path = null;
        Integer line = null;
        Integer column = null;
        json.startObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "path" -> path = json.string();
                case "line" -> line = json.positive();
                case "column" -> column = json.positive();
                default -> throw json.unknownField(field, "path", "line", "column");
            }
        }
        return new CheckRequest.Place(
                json.required(path, "path"), json.required(line, "line"), json.required(column, "column"));
    }

    private static Map<String, List<CheckRequest.Lines>> changedLines(JsonCursor json) throws IOException {
        Map<String, List<CheckRequest.Lines>> changed = new LinkedHashMap<>();
        json.startObject();
        for (String path = json.nextField(); path != null; path = json.nextField()) {
            changed.put(path, json.list(RequestReader::lines));
        }
        return changed;
    }

    private static CheckRequest.Lines lines(JsonCursor json) throws IOException {
        if (!json.isList()) return new CheckRequest.Lines(json.positive(), json.positive());
        List<Integer> ends = json.list(JsonCursor::positive);
        if (ends.size() != 2 || ends.get(0) > ends.get(1))
            throw json.invalid("must be a line, or a first and a last line in order");
        return new CheckRequest.Lines(ends.get(0), ends.get(1));
    }
}
