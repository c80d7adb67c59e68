package dev.tenon.patch;

import static dev.tenon.testing.Archives.FORM;
import static dev.tenon.testing.Archives.form;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.GitRepository;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every diff here is made by git or diff. */
class PatchesTest {
    private static final Service SERVICE = Service.start();
    private static final String OLD = "export const old: number = 'old';\n";
    private static final String FILLER = "// one\n// two\n// three\n// four\n// five\n// six\n// seven\n";
    private static final String CALLER = "import { area } from './area';\nexport const size = area(2);\n";

    @TempDir
    Path folder;

    private GitRepository repository;

    @BeforeEach
    void create() throws IOException, InterruptedException {
        repository = GitRepository.in(folder.resolve("new"));
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    private void branch() throws IOException, InterruptedException {
        repository.commit().run("git switch --quiet --create change");
    }

    private Reply check(String query, byte[] diff) throws IOException, InterruptedException {
        return SERVICE.post(
                "/v1/check" + query, form("archive", repository.run("git archive HEAD"), "patch", diff), FORM);
    }

    private Reply check(String query) throws IOException, InterruptedException {
        return check(query, repository.commit().run("git diff main..."));
    }

    private void breakACaller() throws IOException, InterruptedException {
        repository.write(
                "area.ts", FILLER + "export function area(r: number) {\n  return r * r;\n}\n", "main.ts", CALLER + OLD);
        repository.write("mended.ts", OLD, "other.ts", "export const unit = 1;\n");
        branch();
        repository.write("area.ts", FILLER + "export function area(r: number, unit: string) {\n  return r * r;\n}\n");
        repository.write("mended.ts", "export const old = 1;\n", "other.ts", "export const size = 1;\n");
    }

    @Test
    void aBrokenCallerIsNewAndPointsToItsCause() throws IOException, InterruptedException {
        breakACaller();
        Reply reply = check("");
        assertThat(reply.places()).containsExactly("main.ts:2 argument-count");
        assertThat(reply.at("/before")).isEqualTo("{\"unchanged\":1,\"mended\":1}");
        assertThat(reply.at("/ok")).isEqualTo("false");
        assertThat(reply.json().at("/diagnostics/0/related"))
                .anyMatch(related -> related.get("message").asText().contains("likely cause")
                        && related.get("path").asText().equals("area.ts")
                        && related.at("/range/start/line").asInt() == 8);
    }

    @Test
    void hostsThatShowOnlyChangedLinesGetTheCause() throws IOException, InterruptedException {
        breakACaller();
        assertThat(check("?format=rdjson").at("/diagnostics/0/location")).contains("area.ts", "\"line\":8");
        assertThat(check("?format=sarif").at("/runs/0/results/0/locations/0")).contains("area.ts", "\"startLine\":8");
        assertThat(check("?format=github").text())
                .startsWith("::error file=main.ts,line=2,")
                .contains("\n::notice file=area.ts,line=8,")
                .endsWith("\n1 new error in 4 files; 1 mended, 1 unchanged.\n");
        assertThat(check("?format=markdown").text())
                .startsWith(
                        "## 1 new type error\n\n1 new error in 4 files; 1 mended, 1 unchanged.\n\n### New errors\n\n- **`main.ts:2:")
                .endsWith("  - likely caused by `area.ts:8:1`: `export function area(r: number, unit: string) {`\n");
    }

    @Test
    void aChangeToABodyOrARemovalIsACauseToo() throws IOException, InterruptedException {
        String user = "export interface User {\n  id: number;\n%s}\n" + FILLER
                + "export function count() {\n  return %s;\n}\n";
        repository.write("user.ts", user.formatted("  email: string;\n", "1"));
        repository.write(
                "main.ts",
                "import { count, type User } from './user';\nconst n: number = count();\n(u: User) => u.email;");
        branch();
        repository.write("user.ts", user.formatted("", "'one'"));
        assertThat(check("?format=rdjson").json().get("diagnostics"))
                .map(found -> found.at("/location/path").asText() + ":" + found.at("/location/range/start/line"))
                .containsExactly("user.ts:12", "user.ts:3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git diff main...",
                "git diff --unified=0 main...",
                "git diff --no-renames main...",
                "git diff --binary --full-index --find-copies-harder --break-rewrites main...",
                "git diff --no-prefix main...",
                "git diff --color=always main...",
                "git -c diff.mnemonicPrefix=true -c core.quotePath=false -c diff.suppressBlankEmpty=true diff main",
                "git format-patch --stdout main",
                "git diff main... | sed 's/$/\\r/'",
                "git diff main... | sed 's/[ \\r]*$//'",
                "git diff main... | iconv -f windows-1252 -t utf-16",
                "mkdir ../old && git archive main | tar -x -C ../old && cd .. && { diff -ruN -x .git old new || true; }"
            })
    void onlyTheNewErrorsAreGivenHoweverTheDiffIsWritten(String command) throws IOException, InterruptedException {
        String lua = "-- a comment\n\nconst old: number = \"é\"\n";
        repository.write(
                "shifted.ts",
                OLD + FILLER,
                "Plan B/a.ts",
                "export const a: string = 1;\n" + FILLER,
                "gone.ts",
                "let g: 1 = 2;\n");
        repository.write("comment.luax", lua.getBytes(Charset.forName("windows-1252")), "logo.png", new byte[] {0, 1});
        repository.write(
                "crlf.ts",
                "\uFEFFexport {};\r\n// a\rb;\r\nconst c: null = 1;",
                "indented.ts",
                "export {};\nlet i: 'i' = 1;\n");
        branch();
        repository.write(
                "shifted.ts", FILLER + OLD + "export const fresh: string = 2;\n" + FILLER, "logo.png", new byte[] {0, 2
                });
        repository.run(
                "git rm --quiet gone.ts && mkdir q && git mv 'Plan B/a.ts' \"q/$(printf '\\303\\251') \\\"b\\\".ts\"");
        repository.commit();
        repository.write("comment.luax", lua.replace("-- a comment\n", "").getBytes(Charset.forName("windows-1252")));
        repository.write(
                "crlf.ts", "\uFEFFexport { };\r\n// a\rb;\r\nconst c: null = 1;\r\nconst d: null = 1;", "empty.ts", "");
        repository.write(
                "indented.ts", "export {};\n{\n  let i: 'i' = 1;\n}\n", "Plan C/new.ts", OLD.replace("old", "born"));
        repository.write("shifted.ts", "\n" + FILLER + OLD + "export const fresh: string = 2;\n" + FILLER);
        Reply reply = check("", repository.commit().run(command));
        assertThat(reply.places())
                .containsExactly(
                        "Plan C/new.ts:1 not-assignable", "crlf.ts:5 not-assignable", "shifted.ts:10 not-assignable");
        assertThat(reply.at("/before")).isEqualTo("{\"unchanged\":6,\"mended\":1}");
    }

    @Test
    void codeThatMovesBringsNoNewErrorButItsCopyDoes() throws IOException, InterruptedException {
        String call = "Math.abs('x');\n";
        repository.write("a.ts", FILLER + OLD + call, "b.ts", FILLER + "export {};\n");
        branch();
        repository.write("a.ts", FILLER + call + call + "export {};\n", "b.ts", FILLER + "export {};\n" + OLD);
        assertThat(check("").places()).containsExactly("a.ts:9 not-assignable");
    }

    @Test
    void aChangedConfigurationOrLinkIsUndoneToo() throws IOException, InterruptedException {
        repository.write(
                "tsconfig.json", "{\"compilerOptions\": {\"strict\": false}}\n", "v1/n.ts", "export const n = 1;");
        repository.write(
                "v2/n.ts",
                "export const n = '';",
                "a.ts",
                "import { n } from './v/n';\nexport const m: number = n;\n(x) => x;");
        repository.run("ln -s v1 v");
        branch();
        repository.write("tsconfig.json", "{}\n").run("ln -sfn v2 v");
        assertThat(check("").places())
                .filteredOn(place -> place.startsWith("a.ts"))
                .containsExactly("a.ts:2 not-assignable", "a.ts:3 implicit-any");
    }

    @Test
    void whatOnlyTheOldVersionImportsIsReadToo() throws IOException, InterruptedException {
        String main = "import { n } from './.%s/n';\nexport const s: string = n;\n";
        repository.write(
                ".a/n.ts", "export const n = 1;", ".b/n.ts", "export const n = 1;", "main.ts", main.formatted("a"));
        branch();
        repository.write("main.ts", main.formatted("b"));
        assertThat(check("").at("/before")).isEqualTo("{\"unchanged\":1,\"mended\":0}");
    }

    @Test
    void anOldVersionIsNotTakenForAnotherOfItsSize() {
        String patch = "--- a/a.ts\n+++ b/a.ts\n@@ -1 +1 @@\n-let n: 1 = %d;\n+let n: 1 = 2;\n";
        assertThat(post("", patch.formatted(1), "a.ts", "let n: 1 = 2;\n").at("/before/mended"))
                .isEqualTo("0");
        assertThat(post("", patch.formatted(3), "a.ts", "let n: 1 = 2;\n").at("/before/mended"))
                .isEqualTo("1");
    }

    @Test
    void aFileThatGitTakesForBinaryHidesNoError() throws IOException, InterruptedException {
        repository.write("a.ts", "export {};".getBytes(StandardCharsets.UTF_16));
        branch();
        repository.write("a.ts", OLD.getBytes(StandardCharsets.UTF_16));
        assertThat(check("").places()).containsExactly("a.ts:1 not-assignable");
    }

    private static Reply post(String query, String patch, String... files) {
        Map<String, Object> request = Api.bundle(files);
        request.put("patch", patch);
        return SERVICE.post("/v1/check" + query, request);
    }

    @Test
    void oldErrorsLeaveTheAnswerOk() {
        String patch = "--- a/app/a.ts\n+++ b/app/a.ts\n@@ -1 +1,2 @@\n+// new\n " + OLD
                + "--- a/x.ts\n+++ b/x.ts\n@@ -1 +1 @@\n-a\n+b\n";
        Reply reply = post("?root=app", patch, "a.ts", "// from the target branch\n// new\n" + OLD);
        assertThat(reply.header("Tenon-Ok")).as(reply.text()).isEqualTo("true");
        assertThat(reply.at("/before/unchanged")).isEqualTo("1");
        assertThat(post("", "", "a.ts", OLD).at("/before/unchanged")).isEqualTo("1");
    }

    @Test
    void whatWasNotCheckedIsNeverOld() {
        String pin = "type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;\ntype Pin = `${D}${D}${D}${D}${D}${D}`;\n";
        assertThat(post("", "", "a.ts", pin).places()).containsExactly("a.ts:2 limit");
    }

    @Test
    void aPatchThatDoesNotFitNamesTheFileAndTheHunk() {
        String patch = "--- a/a.ts\n+++ b/a.ts\n@@ -1 +1 @@\n-let a;\n+let b;\n";
        assertThat(post("", patch, "a.ts", "let a;\n").at("/detail"))
                .contains("'a.ts'", "'@@ -1 +1 @@' has 'let b;' on line 1, where the file has 'let a;'");
        assertThat(post("", patch, "b.ts", "").at("/detail"))
                .contains("'@@ -1 +1 @@' changes 'a.ts', which is not among");
        assertThat(post("", patch.replace("+1 @@", "+1,9 @@"), "a.ts", "").at("/detail"))
                .contains("'a.ts' is cut short");
        assertThat(post("", "--- a/a.ts\n+++ /dev/null\n@@ -1 +0,0 @@\n-x\n", "a.ts", "x")
                        .at("/detail"))
                .contains("deletes 'a.ts'");
        assertThat(post("", "<html>", "a.ts", "").at("/detail")).contains("not a unified diff");
        assertThat(post("", "--- a\n+++ \n@@ -1 +1 @@\n-a\n+b\n", "a.ts", "").at("/detail"))
                .contains("the patch ");
        assertThat(post("", "diff --cc a.ts\n", "a.ts", "").at("/detail")).contains("combined diff");
        assertThat(post("", "<html>", "a.ts", "").status()).isEqualTo(400);
    }
}
