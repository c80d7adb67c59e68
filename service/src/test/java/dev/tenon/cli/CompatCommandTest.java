package dev.tenon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.GitRepository;
import dev.tenon.testing.StubRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to name a version. The only registry is a stub on loopback, which each test names. */
class CompatCommandTest {
    private static final String MANIFEST = "{\"name\": \"kettle\", \"types\": \"dist/index.d.ts\"}";

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();

    private record Result(int exitCode, String out, String err) {}

    private Result compat(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(
                folder,
                variables,
                InputStream.nullInputStream(),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int exitCode = Main.run(
                environment,
                Stream.concat(Stream.of("compat"), Stream.of(arguments)).toArray(String[]::new));
        return new Result(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private void write(Object... pathsAndContents) throws IOException {
        new GitRepository(folder).write(pathsAndContents);
    }

    @Test
    void failingOnLikelyLetsARareBreakPass() throws IOException {
        write(
                "old/index.d.ts",
                "export type Mode = 'a' | 'b'; export function mode(): Mode;",
                "new/index.d.ts",
                "export type Mode = 'a' | 'b' | 'c'; export function mode(): Mode;",
                "gone/index.d.ts",
                "export type Mode = 'a' | 'b';");
        assertThat(compat("old", "new").exitCode()).isEqualTo(1);
        assertThat(compat("old", "new", "--fail-on", "likely").exitCode()).isZero();
        assertThat(compat("old", "gone", "--fail-on", "likely").exitCode()).isEqualTo(1);
        assertThat(compat("old", "new", "--fail-on", "likely", "-f", "github").out())
                .contains("::notice")
                .doesNotContain("::error");
    }

    @Test
    void eachPlaceIsShownInItsOwnVersion() throws IOException {
        write(
                "old/lib.rk",
                "public struct Point {\n  public x: i32\n  public y: i32\n}\nfunc bad() -> i32 { return true }",
                "new/lib.rk",
                "public struct Point {\n  public x: i32\n}");
        assertThat(compat("old", "new").out())
                .contains("before: old/lib.rk:3:3", "--> old/lib.rk:5:")
                .doesNotContain("new/lib.rk");
    }

    @Test
    void anEntryThatIsNoModuleIsRefusedOrFollowed() throws IOException {
        write(
                "old/package.json",
                MANIFEST,
                "old/dist/index.d.ts",
                "export function boil(): void;",
                "old/tsconfig.json",
                "{}");
        write(
                "new/package.json",
                MANIFEST,
                "new/dist/index.d.ts",
                "export function pour(): void;",
                "new/tsconfig.json",
                "{}");
        assertThat(compat("old/package.json", "new/package.json").out()).contains("'boil' is no longer exported");
        assertThat(compat("old", "new", "--entry", "tsconfig.json"))
                .matches(result -> result.exitCode() == 2 && result.err().contains("'entry' must be"));
        write("new/package.json", "{\"name\": ");
        assertThat(compat("old", "new").err()).contains("the package.json of 'after' is not valid JSON");
    }

    @Test
    void aGitRefIsComparedWithTheSourcesOfTheWorkingFolder() throws IOException, InterruptedException {
        String source = "import type { Cup } from 'cups';\nexport function pour(cup: Cup, litres%s: number): void {}";
        GitRepository.in(folder)
                .write(
                        ".gitignore",
                        "dist\nnode_modules\n",
                        "package.json",
                        MANIFEST,
                        "src/index.ts",
                        source.formatted("?"))
                .write("node_modules/cups/index.d.ts", "export interface Cup { size: number }")
                .commit()
                .write("src/index.ts", source.formatted(""), "dist/index.d.ts", "export function stale(): void;");
        Result result = compat("main");
        assertThat(result.out())
                .startsWith("Release a major version: 1 change breaks ordinary use.")
                .contains("before: main/src/index.ts:2:1", "after: src/index.ts:2:1", "pour({ size: 0 });");
        assertThat(compat("git:main", "HEAD").out()).startsWith("Release a patch");
        assertThat(compat("mian")).isEqualTo(new Result(2, "", "tenon: there is no file, folder or git ref 'mian'\n"));
    }

    @Test
    void aPublishedVersionComesFromTheRegistryOfTheUsersNpm() throws IOException {
        try (StubRegistry registry = new StubRegistry();
                StubRegistry other = new StubRegistry()) {
            registry.publish(
                    "kettle", "1.0.0", "index.d.ts", "export function boil(): void; export function pour(): void;");
            write("package.json", MANIFEST, "dist/index.d.ts", "export function boil(): void;");
            String address = registry.url().replaceFirst("^http:", "").replaceFirst("/*$", "/");
            write(".npmrc", "registry=" + registry.url() + "\n" + address + ":_authToken=${SECRET}\n");
            variables.put("SECRET", "s3cret");
            assertThat(compat("npm:kettle@1.0.0").out())
                    .contains("'pour' is no longer exported", "before: npm:kettle@1.0.0/index.d.ts:1:31");
            assertThat(registry.authorizations).isNotEmpty().containsOnly("Bearer s3cret");

            Result elsewhere = compat("npm:kettle@1.0.0", "--npm-registry", other.url());
            assertThat(elsewhere.err()).startsWith("tenon: the package 'kettle@1.0.0' could not be had");
            assertThat(other.asked).isNotEmpty();
            assertThat(other.authorizations).doesNotContain("Bearer s3cret");
        }
    }
}
