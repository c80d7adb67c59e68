package dev.tenon.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.engine.Languages;
import dev.tenon.language.Job;
import dev.tenon.language.Language;
import dev.tenon.language.Pairs;
import dev.tenon.language.Session;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A request that loadtests/run wrote to the folder in the property {@code workloads}. */
public final class Workload {
    private final JsonNode request;

    public Workload(String name) throws IOException {
        this.request = new JsonMapper()
                .readTree(
                        Path.of(System.getProperty("workloads"), name + ".json").toFile());
    }

    /** New files each time, with no hash or line table left from an earlier run. */
    public List<SourceFile> files() {
        return request.path("files")
                .valueStream()
                .map(file -> new SourceFile(
                        file.get("path").asText(),
                        new String(file.get("content").asText().toCharArray())))
                .toList();
    }

    /** Opens a session, and gives what answers the request in it. */
    Supplier<Object> in(CacheLevel caches) {
        Languages languages = Languages.installed();
        Language language = request.has("pairs")
                ? languages.named(request.get("language").asText())
                : languages.ofPath(files().get(0).path());
        Session session = language.openSession(caches.open());
        return () -> {
            Job job = new Job(new Bundle(files()), Map.of(), Budget.unlimited(), new Diagnostics(1000));
            List<SourceFile> own = job.bundle().files().stream()
                    .filter(file -> languages.ofPath(file.path()) == language)
                    .toList();
            Object answer =
                    request.has("pairs") ? session.relate(job, pairs()) : session.check(job, own, List.of(), false);
            if (!job.diagnostics().sorted().isEmpty())
                throw new IllegalStateException(
                        "a clean workload got " + job.diagnostics().sorted().get(0));
            return answer;
        };
    }

    private Pairs pairs() {
        List<Pairs.Pair> pairs = request.get("pairs")
                .valueStream()
                .map(pair -> new Pairs.Pair(field(pair, "source"), field(pair, "target")))
                .toList();
        return new Pairs(field(request, "declarations"), field(request, "typeParameters"), pairs);
    }

    private static SourceFile field(JsonNode object, String name) {
        return new SourceFile(name, object.path(name).asText(""));
    }
}
