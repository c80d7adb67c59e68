package dev.tenon.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.report.Json;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a request as the HTTP API reads them. */
final class RequestWriter {
    private RequestWriter() {}

    static void write(JsonGenerator json, CheckRequest request) throws IOException {
        common(json, request.language(), request.options());
        Json.objects(json, "files", request.files(), RequestWriter::file);
        if (!request.projects().isEmpty()) Json.strings(json, "project", request.projects());
        if (!request.only().isEmpty()) Json.strings(json, "only", request.only());
        Map<String, List<CheckRequest.Lines>> changed = request.changedLines();
        if (changed == null) return;
        json.writeObjectFieldStart("changedLines");
        for (Map.Entry<String, List<CheckRequest.Lines>> file : changed.entrySet()) {
            json.writeFieldName(file.getKey());
            Json.plain(
                    json,
                    file.getValue().stream()
                            .map(lines -> List.of(lines.first(), lines.last()))
                            .toList());
        }
        json.writeEndObject();
    }

    static void write(JsonGenerator json, AssignabilityRequest request) throws IOException {
        common(json, request.language(), request.options());
        json.writeStringField("declarations", request.declarations());
        json.writeStringField("typeParameters", request.typeParameters());
        Json.objects(json, "files", request.files(), RequestWriter::file);
        Json.objects(json, "pairs", request.pairs(), (fields, pair) -> {
            fields.writeStringField("source", pair.source());
            fields.writeStringField("target", pair.target());
        });
    }

    static void write(JsonGenerator json, CompatibilityRequest request) throws IOException {
        common(json, request.language(), request.options());
        Json.object(json, "before", fields -> version(fields, request.before()));
        Json.object(json, "after", fields -> version(fields, request.after()));
        json.writeStringField("entry", request.entry());
        Json.strings(json, "ignore", request.rules().ignore());
        Json.strings(json, "skipTags", request.rules().skipTags());
        Json.strings(json, "sealed", request.rules().sealed());
        json.writeStringField("failOn", request.failOn().name().toLowerCase(Locale.ROOT));
    }

    private static void common(JsonGenerator json, @Nullable String language, Map<String, Object> options)
            throws IOException {
        json.writeStringField("language", language);
        json.writeFieldName("options");
        Json.plain(json, options);
    }

    private static void version(JsonGenerator json, CompatibilityRequest.Version version) throws IOException {
        Json.objects(json, "files", version.files(), RequestWriter::file);
        json.writeStringField("entry", version.entry());
        json.writeStringField("root", version.root());
    }

    /** A file that is not plain UTF-8 goes as bytes, since some formats count them. */
    private static void file(JsonGenerator json, InputFile file) throws IOException {
        json.writeStringField("path", file.path());
        if (file.link() != null) {
            json.writeStringField("link", file.link());
        } else if (file.encoding() == InputFile.Encoding.UTF_8) {
            json.writeStringField("content", file.content());
        } else {
            json.writeStringField("encoding", "base64");
            json.writeBinaryField("content", file.bytes());
        }
    }
}
