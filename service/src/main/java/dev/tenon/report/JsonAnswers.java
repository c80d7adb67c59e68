package dev.tenon.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Reason;
import dev.tenon.diagnostic.Related;
import dev.tenon.engine.AssignabilityAnswer;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.PackageVersion;
import dev.tenon.engine.Stats;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.PairResult;
import dev.tenon.language.Side;
import dev.tenon.language.TypeAt;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers in the JSON that {@code openapi.yaml} describes. */
public final class JsonAnswers {
    private JsonAnswers() {}

    public static byte[] of(CheckAnswer answer) {
        return Json.object(json -> {
            json.writeBooleanField("ok", answer.ok());
            json.writeBooleanField("complete", answer.findings().complete());
            Json.objects(json, "diagnostics", answer.diagnostics(), JsonAnswers::diagnostic);
            json.writeNumberField("omitted", answer.findings().omitted());
            json.writeArrayFieldStart("types");
            for (TypeAt type : answer.types()) type(json, type);
            json.writeEndArray();
            if (!answer.declarations().isEmpty())
                Json.objects(json, "declarations", answer.declarations(), JsonAnswers::file);
            if (!answer.skipped().isEmpty()) Json.strings(json, "skipped", answer.skipped());
            CheckAnswer.Before before = answer.before();
            if (before != null)
                Json.object(json, "before", counts -> {
                    counts.writeNumberField("unchanged", before.unchanged());
                    counts.writeNumberField("mended", before.mended());
                });
            packages(json, answer.packages());
            stats(json, answer.stats());
        });
    }

    public static byte[] of(AssignabilityAnswer answer) {
        return Json.object(json -> {
            Json.objects(json, "results", answer.results(), (out, result) -> {
                result(out, result);
                if (answer.isProvisional(result)) out.writeBooleanField("provisional", true);
            });
            Json.objects(json, "diagnostics", answer.findings().diagnostics(), JsonAnswers::diagnostic);
            json.writeNumberField("omitted", answer.findings().omitted());
            stats(json, answer.stats());
        });
    }

    public static byte[] of(CompatibilityAnswer answer) {
        return Json.object(json -> {
            json.writeBooleanField("compatible", answer.compatible());
            json.writeStringField("bump", Json.id(answer.bump()));
            json.writeBooleanField("complete", answer.complete());
            json.writeStringField("advice", Json.id(answer.advice()));
            Json.objects(json, "causes", answer.causes(), JsonAnswers::cause);
            Json.objects(json, "changes", answer.changes(), JsonAnswers::change);
            json.writeArrayFieldStart("diagnostics");
            diagnosticsOfVersion(json, "before", answer.before().diagnostics());
            diagnosticsOfVersion(json, "after", answer.after().diagnostics());
            json.writeEndArray();
            json.writeNumberField(
                    "omitted", answer.before().omitted() + answer.after().omitted());
            stats(json, answer.stats());
        });
    }

    /** Writes nothing where there is no registry. */
    public static void packages(JsonGenerator json, @Nullable List<PackageVersion> packages) throws IOException {
        if (packages == null) return;
        Json.objects(json, "packages", packages, (fields, each) -> {
            fields.writeStringField("name", each.name());
            fields.writeStringField("version", each.version());
        });
    }

    private static void diagnosticsOfVersion(JsonGenerator json, String version, List<Diagnostic> diagnostics)
            throws IOException {
        for (Diagnostic diagnostic : diagnostics) {
            json.writeStartObject();
            diagnostic(json, diagnostic);
            json.writeStringField("version", version);
            json.writeEndObject();
        }
    }

    private static void result(JsonGenerator json, PairResult result) throws IOException {
        json.writeStringField("verdict", Json.id(result.verdict()));
        Json.objects(json, "reasons", result.reasons(), JsonAnswers::reason);
        witness(json, result.witness());
        Json.objects(json, "diagnostics", result.diagnostics(), JsonAnswers::diagnostic);
    }

    private static void change(JsonGenerator json, Change change) throws IOException {
        json.writeStringField("export", change.export());
        json.writeStringField("member", change.member());
        json.writeStringField("kind", Json.id(change.kind()));
        json.writeBooleanField("breaking", change.breaking());
        Json.strings(json, "breaks", change.breaks().stream().map(Json::id).toList());
        json.writeStringField("message", change.message());
        Json.objects(json, "reasons", change.reasons(), JsonAnswers::reason);
        witness(json, change.witness());
        place(json, change.span());
        json.writeStringField("version", Json.id(change.side()));
        json.writeStringField("subpath", change.subpath());
    }

    private static void cause(JsonGenerator json, Cause cause) throws IOException {
        json.writeStringField("declaration", cause.declaration());
        json.writeStringField("message", cause.message());
        json.writeStringField("likelihood", Json.id(cause.likelihood()));
        if (!cause.remark().isEmpty()) json.writeStringField("remark", cause.remark());
        json.writeStringField("subpath", cause.subpath());
        Json.strings(json, "subpaths", cause.subpaths());
        Json.strings(json, "exports", cause.exports());
        SourceFile proof = cause.proof();
        if (proof != null) Json.object(json, "proof", fields -> file(fields, proof));
        place(json, cause.span());
        json.writeStringField("version", Json.id(cause.side()));
        declaration(json, Side.BEFORE, cause.before());
        declaration(json, Side.AFTER, cause.after());
    }

    private static void declaration(JsonGenerator json, Side side, @Nullable Span span) throws IOException {
        if (span == null) return;
        Json.object(json, Json.id(side), fields -> {
            place(fields, span);
            fields.writeStringField("text", Cause.textOf(span));
        });
    }

    static void diagnostic(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        json.writeStringField("code", diagnostic.code().id());
        json.writeStringField("category", Json.id(diagnostic.category()));
        json.writeStringField("severity", Json.id(diagnostic.severity()));
        json.writeStringField("message", diagnostic.message());
        place(json, diagnostic.span());
        Json.objects(json, "reasons", diagnostic.reasons(), JsonAnswers::reason);
        Json.objects(json, "related", diagnostic.related(), JsonAnswers::related);
        Json.objects(json, "fixes", diagnostic.fixes(), JsonAnswers::fix);
        witness(json, diagnostic.witness());
        if (diagnostic.tsc() != 0) json.writeNumberField("tsc", diagnostic.tsc());
        if (diagnostic.luals() != null) json.writeStringField("luals", diagnostic.luals());
    }

    private static void reason(JsonGenerator json, Reason reason) throws IOException {
        json.writeStringField("rule", reason.rule());
        json.writeStringField("at", reason.at());
        json.writeStringField("source", reason.source());
        json.writeStringField("target", reason.target());
        json.writeStringField("message", reason.message());
    }

    private static void related(JsonGenerator json, Related related) throws IOException {
        place(json, related.span());
        json.writeStringField("message", related.message());
    }

    private static void fix(JsonGenerator json, Fix fix) throws IOException {
        json.writeStringField("title", fix.title());
        Json.objects(json, "edits", fix.edits(), JsonAnswers::edit);
    }

    private static void edit(JsonGenerator json, Edit edit) throws IOException {
        place(json, edit.span());
        json.writeStringField("text", edit.text());
    }

    private static void witness(JsonGenerator json, @Nullable String witness) throws IOException {
        if (witness != null) json.writeStringField("witness", witness);
    }

    private static void type(JsonGenerator json, @Nullable TypeAt type) throws IOException {
        if (type == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        place(json, type.span());
        json.writeStringField("type", type.type());
        json.writeEndObject();
    }

    private static void file(JsonGenerator json, SourceFile file) throws IOException {
        json.writeStringField("path", file.path());
        json.writeStringField("content", file.text());
    }

    static void place(JsonGenerator json, Span span) throws IOException {
        json.writeStringField("path", span.file().path());
        range(json, span.startPosition(), span.endPosition());
    }

    static void range(JsonGenerator json, Position start, Position end) throws IOException {
        json.writeObjectFieldStart("range");
        position(json, "start", start);
        position(json, "end", end);
        json.writeEndObject();
    }

    private static void position(JsonGenerator json, String name, Position position) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("line", position.line());
        json.writeNumberField("column", position.column());
        json.writeEndObject();
    }

    static void stats(JsonGenerator json, Stats stats) throws IOException {
        json.writeObjectFieldStart("stats");
        json.writeNumberField("files", stats.files());
        json.writeNumberField("lines", stats.lines());
        json.writeNumberField("millis", BigDecimal.valueOf(stats.nanos() / 1000, 3));
        json.writeEndObject();
    }
}
