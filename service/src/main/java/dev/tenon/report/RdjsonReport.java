package dev.tenon.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Related;
import dev.tenon.engine.InputFile;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The format of reviewdog, whose columns count the bytes of the file. */
final class RdjsonReport {
    private static final int BYTE_ORDER_MARK_BYTES = 3;

    private final Map<String, InputFile.Encoding> encodings;
    /** The byte columns worked out so far, by offset, so that many findings on one long line walk it once. */
    private final IdentityHashMap<SourceFile, NavigableMap<Integer, Integer>> columns = new IdentityHashMap<>();

    private final IdentityHashMap<SourceFile, Boolean> damaged = new IdentityHashMap<>();

    private RdjsonReport(Map<String, InputFile.Encoding> encodings) {
        this.encodings = encodings;
    }

    static byte[] of(Report report, Map<String, InputFile.Encoding> encodings) {
        return Json.object(json -> {
            Json.object(json, "source", source -> source.writeStringField("name", "tenon"));
            Json.objects(json, "diagnostics", report.diagnostics(), new RdjsonReport(encodings)::diagnostic);
        });
    }

    private void diagnostic(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        json.writeStringField("message", Report.explained(diagnostic));
        location(json, diagnostic.span());
        json.writeStringField("severity", diagnostic.severity().name());
        Json.object(
                json,
                "code",
                code -> code.writeStringField("value", diagnostic.code().id()));
        Json.objects(json, "suggestions", suggestions(diagnostic), this::suggestion);
        Json.objects(json, "related_locations", diagnostic.related(), this::related);
    }

    /** A suggestion is one edit on exactly the lines of its comment, and reviewdog applies it to the bytes as UTF-8. */
    private List<Edit> suggestions(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        InputFile.Encoding encoding = encodingOf(span.file());
        if (encoding != InputFile.Encoding.UTF_8 && encoding != InputFile.Encoding.UTF_8_WITH_MARK) return List.of();
        // A stray byte would shift the columns after it.
        if (damaged.computeIfAbsent(span.file(), file -> file.text().indexOf(InputFile.UNDECODABLE) >= 0))
            return List.of();
        return diagnostic.fixes().stream()
                .filter(fix -> fix.edits().size() == 1)
                .map(fix -> fix.edits().get(0))
                .filter(edit -> edit.span().file().path().equals(span.file().path())
                        && edit.span().startPosition().line()
                                == span.startPosition().line()
                        && edit.span().endPosition().line()
                                == span.endPosition().line())
                .toList();
    }

    private void suggestion(JsonGenerator json, Edit edit) throws IOException {
        range(json, edit.span());
        json.writeStringField("text", edit.text());
    }

    private void related(JsonGenerator json, Related related) throws IOException {
        json.writeStringField("message", related.message());
        location(json, related.span());
    }

    private void location(JsonGenerator json, Span span) throws IOException {
        json.writeObjectFieldStart("location");
        json.writeStringField("path", span.file().path());
        range(json, span);
        json.writeEndObject();
    }

    private void range(JsonGenerator json, Span span) throws IOException {
        JsonAnswers.range(json, inBytes(span.file(), span.start()), inBytes(span.file(), span.end()));
    }

    private InputFile.Encoding encodingOf(SourceFile file) {
        return encodings.getOrDefault(file.path(), InputFile.Encoding.UTF_8);
    }

    private Position inBytes(SourceFile file, int offset) {
        Position position = file.position(offset);
        InputFile.Encoding encoding = encodingOf(file);
        if (encoding == InputFile.Encoding.WINDOWS_1252) return position;
        NavigableMap<Integer, Integer> known = columns.computeIfAbsent(file, unused -> new TreeMap<>());
        int from = file.lineStart(position.line());
        int column =
                position.line() == 1 && encoding == InputFile.Encoding.UTF_8_WITH_MARK ? 1 + BYTE_ORDER_MARK_BYTES : 1;
        Map.Entry<Integer, Integer> earlier = known.floorEntry(offset);
        if (earlier != null && earlier.getKey() >= from) {
            from = earlier.getKey();
            column = earlier.getValue();
        }
        for (int i = from; i < offset; i++) {
            char c = file.text().charAt(i);
            column += c < 0x80 ? 1 : (c < 0x800 || Character.isSurrogate(c)) ? 2 : 3;
        }
        known.put(offset, column);
        return new Position(position.line(), column);
    }
}
