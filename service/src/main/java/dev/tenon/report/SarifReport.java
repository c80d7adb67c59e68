package dev.tenon.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.catalogue.Catalogue;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Related;
import dev.tenon.diagnostic.Severity;
import dev.tenon.engine.Tenon;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** SARIF 2.1.0, as GitHub code scanning reads it. */
final class SarifReport {
    private static final int LONGEST_DESCRIPTION = 1024;

    private final Catalogue catalogue;
    private final List<String> rules;
    private final IdentityHashMap<SourceFile, Map<Integer, String>> fingerprints = new IdentityHashMap<>();

    private SarifReport(Report report, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.rules = report.diagnostics().stream()
                .map(each -> each.code().id())
                .distinct()
                .sorted()
                .toList();
        IdentityHashMap<SourceFile, Set<Integer>> lines = new IdentityHashMap<>();
        for (Diagnostic each : report.diagnostics())
            lines.computeIfAbsent(each.span().file(), unused -> new HashSet<>())
                    .add(each.span().startPosition().line());
        lines.forEach((file, wanted) -> fingerprints.put(file, LineHashes.of(file, wanted)));
    }

    static byte[] of(Report report, Catalogue catalogue) {
        return Json.object(json -> {
            json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.writeStringField("version", "2.1.0");
            Json.objects(json, "runs", List.of(report), new SarifReport(report, catalogue)::run);
        });
    }

    private void run(JsonGenerator json, Report report) throws IOException {
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "Tenon");
        json.writeStringField("version", Tenon.version());
        Json.objects(json, "rules", rules, this::rule);
        json.writeEndObject();
        json.writeEndObject();
        json.writeStringField("columnKind", "utf16CodeUnits");
        Json.strings(json, "newlineSequences", List.of("\r\n", "\r", "\n"));
        Json.objects(json, "results", report.diagnostics(), this::result);
        Json.object(json, "properties", properties -> properties.writeStringField("totals", report.totals()));
    }

    private void rule(JsonGenerator json, String code) throws IOException {
        Optional<Catalogue.Entry> entry = catalogue.entries(code).stream().findFirst();
        String summary = doubleBraces(entry.map(Catalogue.Entry::summary).orElse(code));
        String description =
                doubleBraces(entry.map(Catalogue.Entry::description).orElse(code));
        json.writeStringField("id", code);
        text(json, "shortDescription", Report.shortened(summary, LONGEST_DESCRIPTION));
        text(json, "fullDescription", Report.shortened(description, LONGEST_DESCRIPTION));
        text(json, "help", description);
    }

    private void result(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        Span span = diagnostic.span();
        List<Related> related = diagnostic.related().stream().distinct().toList();
        StringBuilder message = new StringBuilder(escape(Report.explained(diagnostic)));
        for (int i = 0; i < related.size(); i++)
            message.append("\n[")
                    .append(escapeBrackets(doubleBraces(related.get(i).message())))
                    .append("](")
                    .append(i + 1)
                    .append(')');
        json.writeStringField("ruleId", diagnostic.code().id());
        json.writeNumberField("ruleIndex", rules.indexOf(diagnostic.code().id()));
        json.writeStringField(
                "level", diagnostic.severity() == Severity.INFO ? "note" : Json.id(diagnostic.severity()));
        text(json, "message", message.toString());
        Json.objects(json, "locations", List.of(span), SarifReport::location);
        Json.objects(json, "relatedLocations", related, (each, place) -> {
            each.writeNumberField("id", related.indexOf(place) + 1);
            location(each, place.span());
            text(each, "message", escape(place.message()));
        });
        String fingerprint = fingerprints
                .getOrDefault(span.file(), Map.of())
                .get(span.startPosition().line());
        Json.object(json, "partialFingerprints", each -> each.writeStringField("primaryLocationLineHash", fingerprint));
        Json.objects(json, "fixes", diagnostic.fixes().stream().distinct().toList(), SarifReport::fix);
    }

    private static void fix(JsonGenerator json, Fix fix) throws IOException {
        Map<String, List<Edit>> byPath = fix.edits().stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file().path(), TreeMap::new, Collectors.toList()));
        text(json, "description", escape(fix.title()));
        Json.objects(json, "artifactChanges", byPath.entrySet(), (change, edits) -> {
            artifact(change, edits.getKey());
            Json.objects(change, "replacements", edits.getValue(), (replacement, edit) -> {
                region(replacement, "deletedRegion", edit.span());
                text(replacement, "insertedContent", edit.text());
            });
        });
    }

    private static void location(JsonGenerator json, Span span) throws IOException {
        json.writeObjectFieldStart("physicalLocation");
        artifact(json, span.file().path());
        region(json, "region", span);
        json.writeEndObject();
    }

    private static void artifact(JsonGenerator json, String path) throws IOException {
        String uri = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        Json.object(json, "artifactLocation", artifact -> artifact.writeStringField("uri", uri));
    }

    private static void region(JsonGenerator json, String name, Span span) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("startLine", span.startPosition().line());
        json.writeNumberField("startColumn", span.startPosition().column());
        json.writeNumberField("endLine", span.endPosition().line());
        json.writeNumberField("endColumn", span.endPosition().column());
        json.writeEndObject();
    }

    private static void text(JsonGenerator json, String name, String text) throws IOException {
        Json.object(json, name, message -> message.writeStringField("text", text));
    }

    /** Braces mark placeholders, and brackets followed by a parenthesis a link. */
    private static String escape(String text) {
        String plain = doubleBraces(text);
        return plain.contains("](") ? escapeBrackets(plain) : plain;
    }

    /** A link's text may hold no bare bracket. */
    private static String escapeBrackets(String text) {
        return text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
    }

    private static String doubleBraces(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }
}
