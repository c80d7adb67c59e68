package dev.tenon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenon.diagnostic.Code;
import dev.tenon.language.Caches;
import dev.tenon.language.Checked;
import dev.tenon.language.Job;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Selection;
import dev.tenon.language.Session;
import dev.tenon.report.JsonAnswers;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Api;
import dev.tenon.testing.Checks;
import dev.tenon.testing.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Caches, workers and what came before change only speed. */
class SameAnswersTest {
    private static final int ROUNDS = 3;

    @Test
    void shuffledConcurrentWarmRequestsGetTheAnswersOfAColdService() throws IOException {
        List<List<InputFile>> bundles = Corpus.bundles();
        assertThat(bundles.size()).isGreaterThan(30);
        Languages languages = Languages.installed();
        Capacity capacity = Capacity.ofThisMachine();
        Map<List<InputFile>, JsonNode> cold = new HashMap<>();
        try (Tenon tenon = Tenon.start(
                new Languages(
                        languages.all().stream().<Language>map(Forgetful::new).toList()),
                Checks.LIMITS,
                capacity.withoutCaches())) {
            for (List<InputFile> bundle : bundles)
                cold.put(bundle, answer(tenon.submit(0, checker -> check(checker, bundle))));
        }

        Random random = new Random(7);
        try (Tenon tenon = Tenon.start(
                languages, Checks.LIMITS, new Capacity(3, bundles.size(), capacity.checkBytes(), 8 << 20))) {
            for (int round = 0; round < ROUNDS; round++) {
                Collections.shuffle(bundles, random);
                List<CompletableFuture<byte[]>> answers = new ArrayList<>();
                for (List<InputFile> bundle : bundles) {
                    List<InputFile> reordered = new ArrayList<>(bundle);
                    Collections.shuffle(reordered, random);
                    answers.add(tenon.submit(0, checker -> check(checker, reordered)));
                }
                for (int i = 0; i < bundles.size(); i++)
                    assertThat(answer(answers.get(i))).as("%s", bundles.get(i)).isEqualTo(cold.get(bundles.get(i)));
            }
            assertThat(tenon.caches().parsedFiles().hits()).isPositive();
        }
    }

    private static byte[] check(Checker checker, List<InputFile> bundle) {
        return JsonAnswers.of(checker.check(CheckRequest.of(bundle)));
    }

    private static JsonNode answer(CompletableFuture<byte[]> json) throws IOException {
        return ((ObjectNode) Api.JSON.readTree(json.join())).without("stats");
    }

    /** A language that opens a new session for each request, so that nothing at all is left from an earlier one. */
    private record Forgetful(Language language) implements Language {
        @Override
        public String name() {
            return language.name();
        }

        @Override
        public List<String> aliases() {
            return language.aliases();
        }

        @Override
        public List<String> extensions() {
            return language.extensions();
        }

        @Override
        public List<String> furtherExtensions(List<String> paths, Selection selection, Map<String, Object> options) {
            return language.furtherExtensions(paths, selection, options);
        }

        @Override
        public List<OptionInfo> options() {
            return language.options();
        }

        @Override
        public List<Code> codes() {
            return language.codes();
        }

        @Override
        public Session openSession(Caches caches) {
            return new Session() {
                @Override
                public Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
                    return language.openSession(caches).check(job, files, queries, emitDeclarations);
                }

                @Override
                public List<PairResult> relate(Job job, Pairs pairs) {
                    return language.openSession(caches).relate(job, pairs);
                }
            };
        }
    }
}
