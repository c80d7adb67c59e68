package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.InputFile;
import dev.tenon.engine.QueryAnswer;
import dev.tenon.engine.QueryRequest;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Checks;
import java.util.ArrayList;
import java.util.List;

/** A bundle with a cursor, which is written as ‸ in its first file. */
record Cursor(List<InputFile> files, Position position) {
    /** The others are a path, its content, the next path, and so on. */
    static Cursor in(String path, String marked, String... others) {
        assertThat(marked).containsOnlyOnce("‸");
        List<InputFile> files = new ArrayList<>(Checks.files(path, marked.replace("‸", "")));
        files.addAll(Checks.files(others));
        return new Cursor(files, new SourceFile(path, marked).position(marked.indexOf('‸')));
    }

    Result ask(Question.Kind kind) {
        QueryAnswer answer = Checks.tenon()
                .query(QueryRequest.of(
                        files, new QueryRequest.Asked(kind, files.get(0).path(), position.line(), position.column())));
        assertThat(answer.findings().diagnostics()).isEmpty();
        return answer.results().get(0);
    }

    Result.Hover hover() {
        return (Result.Hover) ask(Question.Kind.HOVER);
    }

    Result.Completions completions() {
        return (Result.Completions) ask(Question.Kind.COMPLETIONS);
    }

    List<String> labels() {
        Result.Completions found = completions();
        return found == null
                ? List.of()
                : found.items().stream().map(Result.Item::label).toList();
    }

    Result.Signatures signatures() {
        return (Result.Signatures) ask(Question.Kind.SIGNATURES);
    }

    /** The active signature, with its active parameter in «». */
    String signature() {
        Result.Signatures found = signatures();
        if (found == null) return "none";
        Result.Signature active = found.signatures().get(found.active());
        if (found.parameter() >= active.parameters().size()) return active.label();
        String parameter = active.parameters().get(found.parameter()).label();
        return active.label().replace(parameter, "«" + parameter + "»");
    }

    /** Each as path:line:text. */
    List<String> definitions() {
        Result.Definition found = (Result.Definition) ask(Question.Kind.DEFINITION);
        return found == null
                ? List.of()
                : found.places().stream()
                        .map(place -> place.file().path() + ":"
                                + place.startPosition().line() + ":" + place.text())
                        .toList();
    }
}
