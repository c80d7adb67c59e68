package dev.tenon.npm;

import static dev.tenon.testing.Archives.named;
import static dev.tenon.testing.Archives.tgz;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.Archives;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import dev.tenon.testing.StubRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which version each import gets. Each package's type is its version, so a wrong one is a type error. */
class LockFilesTest {
    private static final String CHECK = "/v1/check";
    private static StubRegistry registry;
    private static Service service;

    @BeforeAll
    static void start() throws IOException {
        registry = new StubRegistry().withFixtures();
        service = Service.start("--npm-registry=" + registry.url());
    }

    @AfterAll
    static void stop() {
        service.close();
        registry.close();
    }

    /** The version is that of leaf for the range ^1.0.0. In its lock files, pnpm gave middle the alias's version. */
    static Map<String, Object> shop(String manager, String version) throws IOException {
        Map<String, Object> files = Archives.filesIn(StubRegistry.FIXTURES.resolve(manager));
        files.put("main.ts", """
                import { version as leaf } from 'leaf';
                import { version as alias } from 'old-leaf';
                import { leaf as nested } from '@acme/middle';
                import { host as peer } from 'plugin';
                import { version as typed } from 'untyped';
                export const all: ['2.0.0', '1.0.0', '%s', '1.0.0', '1.0.0'] = [leaf, alias, nested, peer, typed];
                export const wrong: number = leaf;
                """.formatted(manager.startsWith("pnpm") && version.equals("1.1.0") ? "1.0.0" : version));
        files.put("packages/ui/index.ts", "export { version } from 'leaf';");
        files.put(
                "packages/app/index.ts",
                "import { version } from '@shop/ui';\nexport const own: '" + version + "' = version;");
        return files;
    }

    @ParameterizedTest
    @ValueSource(strings = {"npm-1", "npm-2", "npm-3", "pnpm-6", "pnpm-9", "yarn-classic", "yarn-berry"})
    void aLockFileGivesTheVersionsAndOnlyWhatImportsReachIsFetched(String manager) throws IOException {
        byte[] archive = tgz(shop(manager, "1.1.0"));
        Reply reply = service.post(CHECK, archive);
        assertThat(reply.places()).containsExactly("main.ts:7 not-assignable");
        assertThat(reply.json().get("packages"))
                .map(each ->
                        each.get("name").asText() + "@" + each.get("version").asText())
                .containsExactly(
                        "@acme/middle@1.0.0",
                        "@types/untyped@1.0.0",
                        "host@1.0.0",
                        "leaf@1.0.0",
                        "leaf@1.1.0",
                        "leaf@2.0.0",
                        "plugin@1.0.0",
                        "untyped@1.0.0");
        assertThat(registry.asked).noneMatch(path -> path.contains("unused-"));
        int asked = registry.asked.size();
        assertThat(service.post(CHECK, archive).at("/diagnostics")).isEqualTo(reply.at("/diagnostics"));
        assertThat(registry.asked).hasSize(asked);
    }

    @ParameterizedTest
    @CsvSource({"npm-3, package-lock.json", "pnpm-9, pnpm-lock.yaml", "yarn-berry, yarn.lock"})
    void withoutItTheRangesDo(String manager, String lock) throws IOException {
        Map<String, Object> files = shop(manager, "1.2.0");
        files.remove(lock);
        files.put("hoisted.ts", "import 'deep';");
        assertThat(service.post(CHECK, tgz(files)).places()).containsExactly("main.ts:7 not-assignable");
    }

    @ParameterizedTest
    @CsvSource({"npm-1, true", "yarn-classic, true", "yarn-berry, true", "pnpm-9, false"})
    void whatOnlyAPackageDeclaresIsSeenAsTheManagerShowsIt(String manager, boolean isSeen) throws IOException {
        Map<String, Object> files = Archives.filesIn(StubRegistry.FIXTURES.resolve(manager));
        files.put("a.ts", "export { version } from 'deep';");
        assertThat(service.post(CHECK, tgz(files)).places())
                .isEqualTo(isSeen ? List.of() : List.of("a.ts:1 module-not-found"));
        files.put(".npmrc", "shamefully-hoist=true");
        assertThat(service.post(CHECK, tgz(files)).places()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"npm-3, package-lock.json", "pnpm-9, pnpm-lock.yaml", "yarn-classic, yarn.lock", "yarn-berry, yarn.lock"
    })
    void aLockFileMayBeSavedByWindowsButNotLeftInConflict(String manager, String lock) throws IOException {
        Map<String, Object> files = shop(manager, "1.1.0");
        String text = (String) files.get(lock);
        files.put(lock, "\uFEFF" + text.replace("\n", "\r\n"));
        assertThat(service.post(CHECK, tgz(files)).places()).containsExactly("main.ts:7 not-assignable");
        files.put(lock, text.replaceFirst("\n(?=[^#\n])", "\n<<<<<<< HEAD\n"));
        assertThat(service.post(CHECK, tgz(files)).json().get("diagnostics"))
                .isNotEmpty()
                .allMatch(found -> found.get("message").asText().endsWith(lock + " has a merge conflict"));
    }

    @Test
    void eachProjectOfARepositoryHasItsOwnPackages() {
        Map<String, Object> files = named("old/package.json", "{\"dependencies\": {\"host\": \"1\"}}");
        files.put("new/package.json", "{\"dependencies\": {\"host\": \"latest\"}}");
        files.put("old/a.ts", "import { version } from 'host';\nconst v: '1.0.0' = version;");
        files.put("new/a.ts", "import { version } from 'host';\nconst v: '2.0.0' = version;\nexport * from 'leaf';");
        assertThat(service.post(CHECK, tgz(files)).places()).containsExactly("new/a.ts:3 module-not-found");
    }

    @Test
    void anImportIsEnoughAndTheAnswerPinsIt() {
        Map<String, Object> request = Api.bundle(
                "a.ts",
                "import { leaf } from '@acme/middle';\nconst v: '1.1.0' = leaf;\nexport * from 'no-such';\nimport 'untyped';");
        Reply loose = service.post(CHECK, request);
        assertThat(loose.places()).containsExactly("a.ts:2 not-assignable", "a.ts:3 module-not-found");
        int asked = registry.asked.size();
        service.post(CHECK, request);
        assertThat(registry.asked).hasSize(asked);
        request.put("packages", Map.of("leaf", "1.1.0"));
        Reply pinned = service.post(CHECK, request);
        assertThat(pinned.places()).containsExactly("a.ts:3 module-not-found");
        request.put("packages", pinned.json().get("packages"));
        assertThat(service.post(CHECK, request).at("/packages")).isEqualTo(pinned.at("/packages"));
    }

    @Test
    void anEditorGetsPackagesToo() {
        Map<String, Object> request = Api.bundle("a.ts", "import { version } from 'host';");
        request.put("queries", List.of(Map.of("kind", "hover", "path", "a.ts", "line", 1, "column", 11)));
        Reply reply = service.post("/v1/query", request);
        assertThat(reply.at("/results/0/type")).contains("2.0.0");
        assertThat(reply.at("/packages/0/name")).isEqualTo("host");
    }

    @Test
    void anOptionalPackageThatTheRegistryLacksIsLeftOut() throws IOException {
        Map<String, Object> manifest =
                Map.of("name", "images", "version", "1.0.0", "optionalDependencies", Map.of("native", "1"));
        registry.publish(
                "images",
                "1.0.0",
                "package.json",
                manifest,
                "index.d.ts",
                "// @ts-ignore\nexport type { T } from 'native';");
        Map<String, Object> files =
                named("package.json", "{\"dependencies\": {\"images\": \"1\"}}", "a.ts", "import 'images';");
        assertThat(service.post(CHECK, tgz(files)).places()).isEmpty();
        files.put("package-lock.json", """
                {"packages": {"node_modules/images": {"version": "1.0.0"},
                  "node_modules/native": {"version": "1.0.0", "integrity": "sha512-AAAA", "optional": true}}}""");
        assertThat(service.post(CHECK, tgz(files)).places()).isEmpty();
        assertThat(service.post(CHECK, tgz(files)).places()).isEmpty();
        assertThat(registry.asked).containsOnlyOnce(StubRegistry.pathOf("native", "1.0.0"));
    }

    @Test
    void aBrokenManifestIsNotTakenForAnEmptyOne() {
        String main = "import { version } from 'host';\nconst v: '1.0.0' = version;";
        String manifest = "{\"dependencies\": {\"host\": \"1\",}";
        assertThat(service.post(CHECK, Api.bundle("package.json", manifest + "}", "a.ts", main))
                        .places())
                .isEmpty();
        assertThat(service.post(CHECK, Api.bundle("package.json", manifest, "a.ts", main))
                        .at("/diagnostics/0/message"))
                .endsWith("package.json is not valid JSON");
    }

    @Test
    void whatTheBundleHoldsWins() {
        Map<String, Object> request = Api.bundle(
                "package.json", "{\"dependencies\": {\"@acme/middle\": \"1\"}}",
                "node_modules/leaf/index.d.ts", "export declare const version: 'mine';",
                "a.ts", "import { leaf } from '@acme/middle';\nconst v: 'mine' = leaf;");
        assertThat(service.post(CHECK, request).places()).isEmpty();
    }

    @Test
    void typesAndExtendsComeFromTheRegistry() throws IOException {
        registry.publish(
                "@acme/base",
                "1.0.0",
                "tsconfig.json",
                "{\"compilerOptions\": {\"strict\": false, \"types\": [\"*\"]}}");
        registry.publish("@types/globals", "1.0.0", "index.d.ts", "declare const ambient: string;");
        Map<String, Object> request = Api.bundle(
                "package.json", "{\"devDependencies\": {\"@acme/base\": \"1\", \"@types/globals\": \"1\"}}",
                "tsconfig.json", "{\"extends\": \"@acme/base/tsconfig.json\"}",
                "a.ts", "export const f = (x) => x;\nconst n: number = ambient;");
        assertThat(service.post(CHECK, request).places()).containsExactly("a.ts:2 not-assignable");
    }

    @Test
    void aPatchThatUpgradesAPackageIsCheckedAgainstBothVersions() {
        String manifest = "{\"dependencies\": {\"host\": \"%s\"}}\n";
        Map<String, Object> request = Api.bundle(
                "package.json",
                manifest.formatted("2"),
                "a.ts",
                "import { version } from 'host';\nconst v: '1.0.0' = version;");
        request.put(
                "patch",
                "--- a/package.json\n+++ b/package.json\n@@ -1 +1 @@\n-" + manifest.formatted("1") + "+"
                        + manifest.formatted("2"));
        Reply reply = service.post(CHECK + "?format=rdjson", request);
        assertThat(reply.at("/diagnostics/0/message")).contains("breaks a.ts:2:");
        assertThat(reply.at("/diagnostics/0/location/path")).isEqualTo("package.json");
    }
}
