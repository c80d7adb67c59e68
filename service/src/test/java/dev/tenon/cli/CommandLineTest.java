package dev.tenon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.tenon.budget.Budget;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.intake.Intake;
import dev.tenon.language.Caches;
import dev.tenon.patch.Patch;
import dev.tenon.testing.Api;
import dev.tenon.testing.Checks;
import dev.tenon.testing.Service;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String WRONG = "local fine = 1\nconst n: number = \"é\"\n";

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();
    private String input = "";
    private boolean terminal;

    private record Result(int exitCode, String out, String err) {}

    private Result tenon(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(
                folder,
                variables,
                new ByteArrayInputStream(Api.bytes(input)),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                terminal);
        int exitCode = Main.run(environment, arguments);
        return new Result(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private void write(String... pathsAndContents) throws IOException {
        for (InputFile file : Checks.files(pathsAndContents)) {
            Files.createDirectories(folder.resolve(file.path()).getParent());
            Files.writeString(folder.resolve(file.path()), file.content());
        }
    }

    @Test
    void theExitCodeTellsCleanFromWrongFromUnanswered() throws IOException {
        write("good.luax", "const n: number = 1", "bad.luax", WRONG, "notes.txt", "");
        assertThat(tenon("check", "good.luax")).isEqualTo(new Result(0, "No errors in 1 file.\n", ""));
        assertThat(tenon("check"))
                .matches(result -> result.exitCode() == 1 && result.out().contains("--> bad.luax:2:19"));
        assertThat(tenon("check", "gone.luax"))
                .isEqualTo(new Result(2, "", "tenon: there is no file or folder 'gone.luax'\n"));
        assertThat(tenon("check", "notes.txt").err()).contains("--language");
        assertThat(tenon("check", "notes.txt", "--language", "lua").exitCode()).isZero();
        assertThat(tenon("check", "--format", "html").err()).contains("'format' must be one of");
        assertThat(tenon("chek").err()).contains("tenon check");
    }

    @Test
    void javaScriptThatNoConfigurationSelectsIsRefusedWithWhatItNeeds() throws IOException {
        write("tsconfig.json", "```json", "main.js", "");
        assertThat(tenon("check").err()).contains("nothing to check", "a valid tsconfig.json with 'allowJs'");
    }

    @Test
    void aFolderIsTheRootOfItsBundleButPathsAreShownFromTheWorkingFolder() throws IOException {
        write(
                "game/lib/ids.luax",
                "export const id: string = \"7\"",
                "game/main.luax",
                "import { id } from \"lib.ids\"\nconst n: number = id",
                "game/.cache/old.luax",
                WRONG);
        assertThat(tenon("check", "game", "--format", "github").out().lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("::error file=game/main.luax,line=2,");
    }

    @Test
    void anOptionThatLanguagesShareCanBeSetForEach() throws IOException {
        write("a.lua", "local x <const> = 1", "b.ts", "export const b = 1;");
        assertThat(tenon("check", "-o", "luanext={\"target\": \"5.4\"}", "-o", "typescript={\"target\": \"es2020\"}")
                        .exitCode())
                .isZero();
        assertThat(tenon("check", "-o", "luanext={\"target\": \"5.1\"}").out()).contains("--> a.lua:1:");
        assertThat(tenon("check", "-o", "luanext={\"traget\": \"5.1\"}").err()).contains("did you mean 'target'?");
    }

    @Test
    void colourIsForATerminalWithoutNoColor() throws IOException {
        write("bad.luax", WRONG);
        assertThat(tenon("check").out()).doesNotContain("\033");
        terminal = true;
        assertThat(tenon("check").out()).startsWith("\033[1;31merror[not-assignable]");
        variables.put("NO_COLOR", "1");
        assertThat(tenon("check").out()).doesNotContain("\033");
        assertThat(tenon("check", "--color", "always").out()).contains("\033");
    }

    @Test
    void aDiffKeepsOnlyItsLines() throws IOException {
        write("src/é.luax", "const a: number = \"\"\nconst b: number = \"\"\n");
        input =
                "diff --git a/x b/x\n--- \"a/src/\\303\\251.luax\"\n+++ \"b/src/\\303\\251.luax\"\n@@ -1,2 +1,2 @@\n const a\n-old\n+++ new\n";
        assertThat(Patch.parse(input).addedLines()).isEqualTo(Map.of("src/é.luax", List.of(2)));
        write("src/a.luax", "const a: number = \"\"\nconst b: number = \"\"\n");
        input += "+++ b/src/a.luax\r\n@@ -0,0 +2 @@\r\n+const b\r\n";
        assertThat(tenon("check", "src", "--diff", "-").out())
                .contains("src/a.luax:2:")
                .doesNotContain("src/a.luax:1:");
    }

    @Test
    void aServerGivesWhatThisProcessGives() throws IOException {
        write(
                "old/index.luax",
                "export const a = 1\nexport const b = 2",
                "new/index.luax",
                "export const a = 1",
                "types.luax",
                "interface User { id: number }");
        Files.write(folder.resolve("new/legacy.lua"), "local s = \"é\" x = = 1".getBytes("windows-1252"));
        List<String[]> commands = List.of(
                new String[] {"check", "new", "--format=rdjson"},
                new String[] {"compat", "old", "new", "--format=markdown"},
                new String[] {"assignable", "{ id: string }", "User", "-d", "types.luax"});
        List<Result> local = commands.stream()
                .map(this::tenon)
                .map(result -> new Result(result.exitCode(), result.out(), ""))
                .toList();
        assertThat(local).allMatch(result -> result.exitCode() == 1);
        try (Service service = Service.start("--tokens=secret")) {
            variables.put("TENON_SERVER", service.url() + "/");
            assertThat(tenon("check").err()).contains("answered 401");
            variables.put("TENON_TOKEN", "secret");
            assertThat(commands.stream()
                            .map(this::tenon)
                            .map(result -> new Result(result.exitCode(), result.out(), "")))
                    .isEqualTo(local);
        }
        assertThat(tenon("check"))
                .matches(result ->
                        result.exitCode() == 2 && result.err().startsWith("tenon: no answer from http://127.0.0.1"));
    }

    @Test
    void onlyTheDeclarationsThatAreImportedAreGathered() throws IOException {
        write(
                "package.json",
                "{}",
                "tsconfig.json",
                "{\"extends\": \"./base\"}",
                "base.json",
                "{}",
                "src/other.ts",
                "",
                "src/util.ts",
                "",
                "src/main.ts",
                "import './util.js'; import { a } from \"@scope/a/sub\"; import b = require('b'); import 'linked';",
                "node_modules/@scope/a/package.json",
                "{\"exports\": {\".\": \"./main.js\", \"./*\": {\"types\": \"./dist/*.d.ts\"}}}",
                "node_modules/@scope/a/main.d.ts",
                "",
                "node_modules/@scope/a/dist/sub.d.ts",
                "/// <reference path=\"more.d.ts\" />",
                "node_modules/@scope/a/dist/more.d.ts",
                "",
                "node_modules/@types/b/index.d.ts",
                "",
                "node_modules/unused/index.d.ts",
                "",
                "node_modules/.store/node_modules/linked/index.d.ts",
                "export * from 'sibling'",
                "node_modules/.store/node_modules/sibling/index.d.ts",
                "");
        Files.createSymbolicLink(
                folder.resolve("node_modules/linked"), folder.resolve("node_modules/.store/node_modules/linked"));
        assertThat(gathered("src/main.ts"))
                .map(InputFile::path)
                .containsExactlyInAnyOrder(
                        "package.json",
                        "tsconfig.json",
                        "base.json",
                        "src/main.ts",
                        "src/util.ts",
                        "node_modules/@scope/a/package.json",
                        "node_modules/@scope/a/dist/sub.d.ts",
                        "node_modules/@scope/a/dist/more.d.ts",
                        "node_modules/@types/b/index.d.ts",
                        "node_modules/linked",
                        "node_modules/.store/node_modules/linked/index.d.ts",
                        "node_modules/.store/node_modules/sibling/index.d.ts");
    }

    private List<InputFile> gathered(String source) {
        return new Gatherer(
                        new Intake(Languages.installed(), null, Caches.none(), Checks.LIMITS, Budget::unlimited),
                        null,
                        Map.of())
                .gather(folder, List.of(folder.resolve(source)));
    }

    @Test
    void commentsAndOtherVersionsOfTypeScriptAddNoFiles() throws IOException {
        write(
                "tsconfig.json",
                "{\"compilerOptions\": {\"types\": [\"env\"]}}",
                "main.ts",
                "const glob = '/*'; import 'a'; /* import 'b' */ // import 'b'",
                "node_modules/@types/env/package.json",
                "{\"typesVersions\": {\"<=5.6\": {\"*\": [\"old/*\"]}, \">=5.7 <7\": {\"*\": [\"new/*\"]}}}",
                "node_modules/@types/env/index.d.ts",
                "",
                "node_modules/@types/env/old/index.d.ts",
                "",
                "node_modules/@types/env/new/index.d.ts",
                "",
                "node_modules/a/package.json",
                "{\"exports\": {\"types@<5\": \"./old.d.ts\", \"require\": \"./a.cjs\", \"import\": \"./a.mjs\"}}",
                "node_modules/a/old.d.ts",
                "",
                "node_modules/a/a.d.cts",
                "",
                "node_modules/a/a.d.mts",
                "",
                "node_modules/@types/a/index.d.ts",
                "",
                "node_modules/b/index.d.ts",
                "");
        assertThat(gathered("main.ts"))
                .map(InputFile::path)
                .filteredOn(path -> !path.endsWith(".json"))
                .containsExactlyInAnyOrder(
                        "main.ts", "node_modules/a/a.d.mts", "node_modules/@types/env/new/index.d.ts");
    }

    @Test
    void aFileIsCheckedWithAllThatItsConfigurationLeadsTo() throws IOException {
        write(
                "tsconfig.json",
                """
                {"extends": ["@tsconfig/loose", "./config/paths"], // "types": ["old"]
                 "compilerOptions": {"types": [/* "old", */ "env",],},}""",
                "config/paths.json",
                "{\"compilerOptions\": {\"paths\": {\"@/*\": [\"../src/*\"], \"~\": [\"${configDir}/src/c\"]}}}",
                "package.json",
                "{\"imports\": {\"#b\": \"./src/b.js\"}}",
                "node_modules/@tsconfig/loose/tsconfig.json",
                "{\"compilerOptions\": {\"noImplicitAny\": false}}",
                "node_modules/@types/env/index.d.ts",
                "declare const env: 1;",
                "node_modules/@types/old/index.d.ts",
                "declare const env: 2;",
                "node_modules/plain/package.json",
                "{\"main\": \"lib/plain\"}",
                "node_modules/plain/lib/plain.js",
                "",
                "src/a.ts",
                "export const a = env;",
                "src/b.ts",
                "export const b = 1;",
                "src/c.ts",
                "export const c = 1;",
                "src/d.js",
                "",
                "src/main.ts",
                """
                const quote = "\\"/*";
                export { a } from "@/a"; export { b } from "#b"; export { c } from "~"; /* */
                export { d } from "./d"; export { e } from "plain";""");

        assertThat(tenon("check", "src/main.ts").out())
                .isEqualTo("No errors in 5 files, with 2 other files skipped.\n");
    }

    @Test
    void luaImportsAreFoundPastLuasOwnComments() throws IOException {
        write("used.luax", "export const used = 1", "unused.luax", WRONG, "main.luax", """
                -- All of src/*.luax
                import { used } from "./used"
                -- import "./unused" */
                --[=[
                import "./unused"
                ]=]""");

        assertThat(tenon("check", "main.luax").out()).isEqualTo("No errors in 2 files.\n");
    }

    @Test
    void whatIsNotCheckedDoesNotPassInSilence() throws IOException {
        write("app/main.ts", "", "app/tsconfig.json", "{\"compilerOptions\": {\"libReplacement\": true}}");
        write("old/main.js", "", "old/package.json", "{}");

        assertThat(tenon("check", "app"))
                .matches(result -> result.exitCode() == 1 && result.out().contains("is not implemented"));
        assertThat(tenon("check", "old").err()).contains("found no source file", ".luax");
        assertThat(tenon("check", "a\0").err()).contains("is not a path");
    }

    @Test
    void aVersionInsideTheOtherIsNoPartOfIt() throws IOException {
        write("index.d.ts", "declare const a: 1;", "previous/index.d.ts", "declare const a: 1;");

        assertThat(tenon("compat", "previous", ".").out()).isEqualTo("Release a patch: the API is as it was.\n");
    }

    @ParameterizedTest
    @CsvSource({"a/, b/, ''", "i/, w/, ''", "'', '', ''", "a/, b/, '\033[1;32m'"})
    void aDiffMayHaveAnyOfGitsPrefixesAndColours(String before, String after, String color) {
        String diff = "%3$sdiff --git %1$sb/x %2$sb/x\n%3$s+++ %2$sb/x\n%3$s@@ -0,0 +1 @@\n%3$s+x\n";

        assertThat(Patch.parse(diff.formatted(before, after, color)).addedLines())
                .isEqualTo(Map.of("b/x", List.of(1)));
    }

    @Test
    void theTimeoutCoversAnAnswerThatStalls() throws IOException {
        HttpServer stalling = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        stalling.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().flush();
        });
        stalling.start();
        try {
            variables.put(
                    "TENON_SERVER", "http://127.0.0.1:" + stalling.getAddress().getPort());
            assertThat(tenon("assignable", "1", "1", "--timeout=1").err()).endsWith("within 1 s\n");
        } finally {
            stalling.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            TENON_PORT           | eighty       | 'eighty' is not an int (the flag, or TENON_PORT)
            TENON_WORKERS        | 0            | --workers or TENON_WORKERS must be between 1 and 1024, not 0
            TENON_CACHE_MB       | -1           | TENON_CACHE_MB must be between 0 and
            TENON_BODY_MEMORY_MB | 16           | TENON_BODY_MEMORY_MB must be between 48 and
            TENON_CORS_ORIGINS   | play.example | TENON_CORS_ORIGINS takes * or origins such as
            TENON_TOKENS         | a,,b         | TENON_TOKENS holds an empty token
            TENON_TOKNES         | a            | TENON_TOKNES is not a setting; did you mean TENON_TOKENS?
            """)
    void aWrongSettingStopsTheStartWithItsName(String variable, String value, String message) {
        variables.put(variable, value);
        Result result = tenon();
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(tenon("assignable", "-l", "lua", "1", "number").exitCode())
                .as("a command, which does not read it")
                .isZero();
    }

    @Test
    void aLuaFileIsCheckedWithItsProjectAndItsLibraries() throws IOException {
        write(
                "host/api.lua",
                "---@meta\n---@param line string\nfunction say(line) end\n---@type Missing\nother = nil",
                "plugin/.luarc.json",
                "{\"workspace.library\": [\"" + folder.resolve("host") + "\"]}",
                "plugin/lua/types.lua",
                "---@class Tune\n---@field beats integer\nprint(nobody)",
                "plugin/lua/tune/init.lua",
                "---@param tune Tune\nreturn function(tune) say(tune.beats) end");

        assertThat(tenon("check", "plugin/lua/tune").out())
                .contains("--> plugin/lua/tune/init.lua:2:27")
                .contains("No errors and 1 warning");
        assertThat(tenon("check", "plugin").out()).contains("'nobody'").contains("No errors and 2 warnings");
    }

    @Test
    void aLibraryIsFoundThroughAVariableOrBesideItsProgram() throws IOException {
        write("opt/bin/nvim", "", "opt/share/nvim/runtime/lua/vim.lua", "", "home/types/a.lua", "");
        Path real = folder.toRealPath();
        OutsidePaths paths = new OutsidePaths(Map.of(
                "PATH",
                real.resolve("opt/bin").toString(),
                "HOME",
                real.resolve("home").toString()));

        assertThat(paths.expand("$VIMRUNTIME/lua")).isEqualTo(real.resolve("opt/share/nvim/runtime/lua"));
        assertThat(paths.expand("~/types"))
                .isEqualTo(paths.expand("${env:HOME}/types"))
                .isEqualTo(real.resolve("home/types"));
        assertThat(paths.expand("${3rd}/luv/library")).isNull();
    }

    @Test
    void aCodeIsExplained() {
        assertThat(tenon("explain", "unknown-name").out()).contains("error: [unknown-name]");
        assertThat(tenon("explain", "unknown-nam").err()).contains("did you mean 'unknown-name'?");
    }
}
