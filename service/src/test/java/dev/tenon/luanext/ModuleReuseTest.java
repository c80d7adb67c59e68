package dev.tenon.luanext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.language.Session;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Checks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A checked module is reused just when nothing that it depends on has changed. */
class ModuleReuseTest {
    private static final String MIDDLE = "export * from './leaf'";
    private static final String TOP = "import { size } from './middle'\nconst n: number = size()\nconst s: string = 1";

    private final RecordingCaches caches = new RecordingCaches();
    private final Session session = new LuaNext().openSession(caches);

    private static final class RecordingCaches implements Caches {
        final Map<String, Object> modules = new HashMap<>();
        int reused;

        @Override
        public <T> T parsed(SourceFile file, String variant, Class<T> type, Supplier<T> parse) {
            return parse.get();
        }

        @Override
        public <T> @Nullable T checked(String key, Class<T> type) {
            if (modules.containsKey(key)) reused++;
            return type.cast(modules.get(key));
        }

        @Override
        public void keepChecked(String key, Object module, int estimatedBytes) {
            modules.put(key, module);
        }

        @Override
        public boolean enabled() {
            return true;
        }

        @Override
        public int relationEntries() {
            return 1024;
        }

        @Override
        public void recordRelations(long hits, long misses, long evictions, int size) {}
    }

    private List<String> check(Map<String, Object> options, String leaf, String... others) {
        List<SourceFile> files = new ArrayList<>(List.of(
                new SourceFile("leaf.luax", leaf),
                new SourceFile("middle.luax", MIDDLE),
                new SourceFile("top.luax", TOP)));
        for (int i = 0; i < others.length; i += 2) files.add(new SourceFile(others[i], others[i + 1]));
        Job job = new Job(new Bundle(files), options, Budget.unlimited(), new Diagnostics(100));
        caches.reused = 0;
        session.check(job, job.bundle().files(), List.of(), false);
        return Checks.places(job.diagnostics().sorted());
    }

    @Test
    void anEditInsideABodyLeavesItsDependentsAlone() {
        check(Map.of(), "export function size(): number return 1 end");
        assertThat(check(Map.of(), "export function size(): number\n  return 'big'\nend"))
                .containsExactly("leaf.luax:2 not-assignable", "top.luax:3 not-assignable");
        assertThat(caches.reused).isEqualTo(2);
    }

    @Test
    void aBodyThatAResultIsInferredFromCounts() {
        check(Map.of(), "export function size() return 1 end");
        assertThat(check(Map.of(), "export function size() return 'big' end")).contains("top.luax:2 not-assignable");
    }

    @Test
    void aBodyThatChangesTheMeaningOfItsResultCounts() {
        assertThat(check(Map.of(), "export function size(): [number, number] return 1, 2 end"))
                .doesNotContain("top.luax:2 not-assignable");
        assertThat(check(Map.of(), "export function size(): [number, number] return [1, 2] end"))
                .contains("top.luax:2 not-assignable");
    }

    @Test
    void optionsCount() {
        String leaf = "export function size(): number? return nil end";
        assertThat(check(Map.of(), leaf)).contains("top.luax:2 not-assignable");
        assertThat(check(Map.of("strictNullChecks", false), leaf)).doesNotContain("top.luax:2 not-assignable");
    }

    @Test
    void globalDeclarationsCount() {
        String leaf = "export function size(): Size error() end";
        assertThat(check(Map.of(), leaf, "host.d.luax", "type Size = number"))
                .doesNotContain("top.luax:2 not-assignable");
        assertThat(check(Map.of(), leaf, "host.d.luax", "type Size = string")).contains("top.luax:2 not-assignable");
    }

    @Test
    void aFileThatAppearsCounts() {
        String leaf = "export const size = require('extra').size";
        assertThat(check(Map.of(), leaf)).doesNotContain("top.luax:2 not-callable");
        assertThat(check(Map.of(), leaf, "extra.luax", "export const size = 1")).contains("top.luax:2 not-callable");
    }
}
