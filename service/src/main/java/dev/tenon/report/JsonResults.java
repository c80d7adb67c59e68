package dev.tenon.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.engine.QueryAnswer;
import dev.tenon.query.Result;
import java.io.IOException;

/** The answers to an editor's questions, in the JSON that {@code openapi.yaml} describes. */
final class JsonResults {
    private JsonResults() {}

    static byte[] of(QueryAnswer answer) {
        return Json.object(json -> {
            json.writeArrayFieldStart("results");
            for (Result result : answer.results()) {
                if (result == null) json.writeNull();
                else result(json, result);
            }
            json.writeEndArray();
            json.writeBooleanField("complete", answer.findings().complete());
            Json.objects(json, "diagnostics", answer.findings().diagnostics(), JsonAnswers::diagnostic);
            JsonAnswers.packages(json, answer.packages());
            JsonAnswers.stats(json, answer.stats());
        });
    }

    private static void result(JsonGenerator json, Result result) throws IOException {
        json.writeStartObject();
        if (result instanceof Result.Hover hover) {
            JsonAnswers.range(json, hover.span().startPosition(), hover.span().endPosition());
            json.writeStringField("type", hover.type());
            json.writeStringField("documentation", hover.documentation());
            json.writeBooleanField("deprecated", hover.deprecated());
        } else if (result instanceof Result.Completions completions) {
            JsonAnswers.range(
                    json, completions.span().startPosition(), completions.span().endPosition());
            Json.objects(json, "items", completions.items(), JsonResults::item);
            json.writeBooleanField("more", completions.more());
        } else if (result instanceof Result.Signatures signatures) {
            Json.objects(json, "signatures", signatures.signatures(), JsonResults::signature);
            json.writeNumberField("active", signatures.active());
            json.writeNumberField("parameter", signatures.parameter());
        } else {
            Json.objects(json, "places", ((Result.Definition) result).places(), JsonAnswers::place);
        }
        json.writeEndObject();
    }

    private static void item(JsonGenerator json, Result.Item item) throws IOException {
        json.writeStringField("label", item.label());
        json.writeStringField("kind", Json.id(item.kind()));
        if (item.type() != null) json.writeStringField("type", item.type());
        if (item.documentation() != null) json.writeStringField("documentation", item.documentation());
        if (item.deprecated()) json.writeBooleanField("deprecated", true);
    }

    private static void signature(JsonGenerator json, Result.Signature signature) throws IOException {
        json.writeStringField("label", signature.label());
        Json.objects(json, "parameters", signature.parameters(), (out, parameter) -> {
            out.writeStringField("label", parameter.label());
            out.writeStringField("documentation", parameter.documentation());
        });
        json.writeStringField("documentation", signature.documentation());
    }
}
