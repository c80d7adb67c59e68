package dev.tenon.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.InputFile;
import dev.tenon.testing.Api;
import dev.tenon.testing.Puppet;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the routes take, and how they refuse the rest. */
class RequestsTest {
    private static final Service SERVICE = Service.start(
            new Puppet().alone(), "--max-body-mb=1", "--max-files=3", "--max-pairs=2", "--max-diagnostics=4");

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    private static Reply check(Object body, String... headers) {
        return SERVICE.post("/v1/check", body, headers);
    }

    @Test
    void aTypeErrorIsAnAnswer() {
        Map<String, Object> request =
                Api.bundle(".\\src\\b.PUP", "😀 bad", "a.pup", "one\rtwo\r\nbad\n", "README.md", "bad");
        request.put(
                "queries",
                List.of(
                        Map.of("path", "./a.pup", "line", 2, "column", 1),
                        Map.of("path", "a.pup", "line", 9, "column", 1)));
        Reply reply = check(request);
        assertThat(reply.status()).isEqualTo(200);
        assertThat(List.of(
                        reply.at("/ok"),
                        reply.header("Tenon-Ok"),
                        reply.at("/complete"),
                        reply.header("Tenon-Complete")))
                .containsExactly("false", "false", "true", "true");
        assertThat(reply.at("/diagnostics/0/range/start")).isEqualTo("{\"line\":3,\"column\":1}");
        assertThat(reply.at("/diagnostics/1/path")).isEqualTo("src/b.PUP");
        assertThat(reply.at("/diagnostics/1/range"))
                .isEqualTo("{\"start\":{\"line\":1,\"column\":4},\"end\":{\"line\":1,\"column\":7}}");
        assertThat(List.of(
                        reply.at("/types/0/type"),
                        reply.at("/types/1"),
                        reply.at("/stats/files"),
                        reply.at("/stats/lines")))
                .containsExactly("string", "null", "2", "4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                       | #                  | the body is empty, but must be a JSON object
            [1]                                                      | #                  | the body must be an object, not a list
            {"files": [}                                             | #                  | the body is not valid JSON at line 1, column 12: '}' cannot stand here
            {"files": []} {}                                         | #                  | the body goes on after its JSON object
            {"files": [], "files": []}                               | #                  | the body is not valid JSON at line 1, column 22: the field 'files' is given twice
            {"files": [],}                                           | #                  | the body is not valid JSON at line 1, column 14: expected a name in double quotes, but found '}'
            {"files": NaN}                                           | #                  | the body is not valid JSON at line 1, column 14: 'NaN' is not a value; a string needs double quotes
            {}                                                       | #                  | the body lacks the field 'files'
            {"fiels": [{}]}                                          | #/fiels            | the body has the unknown field 'fiels'; did you mean 'files'?
            {"é/ %": 1}                                              | #/%C3%A9~1%20%25   | the body has the unknown field 'é/ %'; its fields are files, language, options, queries, changedLines, project, only, patch, packages, emitDeclarations
            {"files": []}                                            | #/files            | 'files' has nothing to check: it is empty
            {"files": [{"path": "a.md", "content": ""}]}             | #/files            | 'files' has nothing to check: no path ends in one of .pup .d.ts
            {"files": [{"path": "a.pup"}]}                           | #/files/0          | 'files[0]' lacks the field 'content'
            {"files": [{"path": 7, "content": ""}]}                  | #/files/0/path     | 'files[0].path' must be a string, not '7'
            {"files": [{"path": "./", "content": ""}]}               | #/files/0/path     | 'files[0].path' is empty
            {"files": [FILE, {"path": "./a.pup", "content": ""}]}    | #/files/1/path     | 'files[1].path' names 'a.pup', as an earlier file does
            {"files": [{"path": "a.pup", "encoding": "hex"}]}        | #/files/0/encoding | 'files[0].encoding' must be base64 or utf-8, not 'hex'
            {"files": [{"path": "a.pup", "encoding": "base64", "content": "?"}]} | #/files/0 | 'files[0]' has the encoding base64, but its 'content' is not base64
            {"files": [FILE], "language": "pupet"}                   | #/language         | 'language' must be one of puppet, not 'pupet'; did you mean 'puppet'?
            {"files": [FILE], "options": {"strcit": true}}           | #/options/strcit   | 'options' has the unknown field 'strcit'; did you mean 'strict'?
            {"files": [FILE], "queries": [{"line": 0}]}              | #/queries/0/line   | 'queries[0].line' must be between 1 and 2147483647
            {"files": [FILE], "queries": [{"path": "b.pup", "line": 1, "column": 1}]} | #/queries/0/path | 'queries[0].path' names 'b.pup', which is not among the files; did you mean 'a.pup'?
            {"files": [FILE], "changedLines": {"a.pup": [[3, 2]]}}   | #/changedLines/a.pup/0 | 'changedLines.a.pup[0]' must be a line, or a first and a last line in order
            """)
    void aBadRequestNamesItsFieldAndCause(String body, String pointer, String detail) {
        Reply reply = check(body.replace("FILE", "{\"path\": \"a.pup\", \"content\": \"\"}"));
        assertThat(List.of(
                        reply.status(),
                        reply.header("Content-Type"),
                        reply.at("/detail"),
                        reply.at("/errors/0/pointer")))
                .containsExactly(400, "application/problem+json", detail, pointer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "{\"files\": %s}", "{\"options\": {\"strict\": %s}}", "{\"other\": %s}"})
    void deepJsonIsRefusedWithTheLimit(String around) {
        assertThat(check(around.formatted("[".repeat(100_000) + "]".repeat(100_000)))
                        .at("/detail"))
                .isEqualTo("the JSON nests deeper than the limit of 1000 levels");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
    void theBodyMayBeUtf8OrUtf16(String charset, boolean marked) {
        String body = (marked ? "\uFEFF" : "")
                + "{\"files\": [{\"path\": \"é.pup\", \"content\": \"é bad\"}], \"language\": null}";
        Reply reply =
                check(body.getBytes(Charset.forName(charset)), "Content-Type", "application/x-www-form-urlencoded");
        assertThat(List.of(reply.at("/diagnostics/0/path"), reply.at("/diagnostics/0/range/start/column")))
                .containsExactly("é.pup", "3");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aFileInBase64IsDecodedByItsBytes(String charset, boolean marked) {
        String text = "é€ " + "x".repeat(80);
        String content = Base64.getMimeEncoder()
                .encodeToString(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        Reply reply = check(Map.of(
                "files",
                List.of(Map.of("path", "a.pup", "encoding", "base64", "content", content)),
                "emitDeclarations",
                true));
        assertThat(reply.at("/declarations/0/content")).isEqualTo(text);
    }

    @Test
    void aStrayByteDoesNotChangeTheRestOfAFile() {
        byte[] bytes = "é?é".getBytes(StandardCharsets.UTF_8);
        bytes[2] = (byte) 0xE9;
        assertThat(InputFile.decode("a.pup", bytes).content()).isEqualTo("é" + InputFile.UNDECODABLE + "é");
    }

    @Test
    void filesInNoLanguageOfTheRequestAreListed() {
        Map<String, Object> request = Api.bundle("a.pup", "", "b.js", "", "package.json", "");
        assertThat(check(request).at("/skipped")).isEqualTo("[\"b.js\"]");
        assertThat(SERVICE.post("/v1/check?format=text", request).text())
                .isEqualTo("No errors in 1 file, with 1 other file skipped.\n");
    }

    @Test
    void aNamedLanguageTakesFilesOfAnyExtension() {
        Map<String, Object> request = Api.bundle("snippet", "bad", "package.json", "bad");
        request.put("language", "PUP");
        assertThat(check(request).json().findValuesAsText("path")).containsOnly("snippet");
    }

    @Test
    void bodiesAndAnswersMayBeGzipped() throws IOException {
        Reply reply = check(
                Api.gzip(Api.bundle("a.pup", "bad ".repeat(4))),
                "Content-Encoding",
                "gzip",
                "Accept-Encoding",
                "br, gzip;q=0.5");
        assertThat(List.of(reply.header("Content-Encoding"), reply.header("Vary")))
                .containsExactly("gzip", "Accept-Encoding");
        assertThat(reply.json().get("diagnostics")).hasSize(4);
        assertThat(check(Api.bundle("a.pup", "bad ".repeat(4)), "Accept-Encoding", "gzip;q=0")
                        .header("Content-Encoding"))
                .isEmpty();
        assertThat(check("{}", "Content-Encoding", "gzip").at("/detail")).contains("not valid gzip");
        Reply brotli = check("{}", "Content-Encoding", "br");
        assertThat(List.of(brotli.status(), brotli.header("Accept-Encoding"))).containsExactly(415, "gzip");
    }

    @Test
    void eachSizeLimitIsNamed() throws IOException {
        Map<String, Object> large = Api.bundle("a.pup", " ".repeat(3 << 20));
        assertThat(check(large).at("/limit")).isEqualTo("{\"name\":\"maxBodyBytes\",\"value\":1048576}");
        assertThat(check(Api.gzip(large), "Content-Encoding", "gzip").at("/detail"))
                .isEqualTo("the body is larger after gunzip than the limit of 1 MiB");
        Reply files = check(Api.bundle("a.pup", "", "b.pup", "", "c.pup", "", "d.pup", ""));
        assertThat(List.of(files.status(), files.at("/detail")))
                .containsExactly(413, "'files' has more than the limit of 3 entries");
        Object pairs = Collections.nCopies(3, Map.of("source", "a", "target", "a"));
        assertThat(SERVICE.post("/v1/assignability", Map.of("language", "pup", "pairs", pairs))
                        .at("/limit/name"))
                .isEqualTo("maxPairs");
    }

    @Test
    void theCapCountsTheRestAndKeepsWhatWasNotChecked() {
        Reply reply = check(Api.bundle("a.pup", "bad ".repeat(10) + "odd"));
        assertThat(reply.json().get("diagnostics").findValuesAsText("code"))
                .containsExactly("unknown-name", "unknown-name", "unknown-name", "unsupported");
        assertThat(List.of(reply.at("/omitted"), reply.at("/complete"))).containsExactly("7", "false");
    }

    @Test
    void changedLinesKeepOnlyTheirDiagnostics() {
        Map<String, Object> request = Api.bundle("a.pup", "bad\nbad\nbad\nbad\nbad\n", "b.pup", "bad\nodd");
        request.put("changedLines", Map.of("./a.pup", List.of(5, List.of(2, 3), 2)));
        Reply reply = check(request);
        assertThat(reply.json().get("diagnostics"))
                .map(each -> each.get("path").asText() + each.at("/range/start/line"))
                .containsExactly("a.pup2", "a.pup3", "a.pup5", "b.pup2");
        assertThat(reply.at("/omitted")).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "text", "sarif", "rdjson", "github", "gitlab"})
    void everyFormatCarriesTheVerdictInHeaders(String format) {
        Reply checked = SERVICE.post("/v1/check?format=" + format, Api.bundle("a.pup", "odd"));
        assertThat(List.of(checked.header("Tenon-Ok"), checked.header("Tenon-Complete")))
                .containsExactly("false", "false");
        assertThat(checked.text()).contains("this is odd");
        Reply compared = SERVICE.post(
                "/v1/compatibility?format=" + format,
                Map.of("before", Api.bundle("a.pup", "parse"), "after", Api.bundle("a.pup", "")));
        assertThat(List.of(compared.header("Tenon-Ok"), compared.header("Tenon-Complete")))
                .containsExactly("false", "true");
        assertThat(compared.text()).contains("'parse' was removed");
    }

    @Test
    void aWrongFormatOrParameterIsRefused() {
        assertThat(SERVICE.post("/v1/check?format=serif", "{}").at("/detail")).endsWith("did you mean 'sarif'?");
        assertThat(SERVICE.post("/v1/check?fromat=text", "{}").at("/detail")).endsWith("did you mean 'format'?");
        assertThat(SERVICE.post("/v1/assignability?format=sarif", "{}").at("/detail"))
                .isEqualTo("'format' must be one of json, text, not 'sarif'");
    }

    @Test
    void aWrongRouteOrMethodIsAProblem() {
        assertThat(SERVICE.post("/v1/chek", "{}").at("/detail"))
                .isEqualTo("there is nothing at '/v1/chek'; did you mean '/v1/check'?");
        Reply get = SERVICE.get("/v1/check");
        Reply post = SERVICE.post("/v1/info", "{}");
        assertThat(List.of(get.status(), get.header("Allow"), post.status(), post.header("Allow")))
                .containsExactly(405, "POST", 405, "GET, HEAD");
        for (String page : List.of("/", "/health/live"))
            assertThat(SERVICE.post(page, "{}").header("Allow")).as(page).isEqualTo("GET, HEAD");
        assertThat(SERVICE.get("/v1/diagnostics/no-such-code").status()).isEqualTo(404);
    }

    @Test
    void whatTheWebServerRefusesIsAProblemToo() {
        Reply hugeHeader = SERVICE.get("/nothing", "X-Filler", "x".repeat(20_000));
        assertThat(List.of(hugeHeader.status(), hugeHeader.at("/status"))).containsExactly(431, "431");
        assertThat(SERVICE.get("/a/%2e%2e/%2e%2e/b").at("/status")).isEqualTo("400");
    }

    @Test
    void aRequestIdIsEchoedOnlyWhenItIsPlain() {
        assertThat(check("{}", "X-Request-Id", "bot-7").at("/instance")).isEqualTo("urn:tenon:request:bot-7");
        assertThat(SERVICE.get("/v1/info", "X-Request-Id", "<b>").header("X-Request-Id"))
                .matches("[0-9a-f]{16}");
    }

    @Test
    void theServiceDescribesItself() {
        Reply info = SERVICE.get("/v1/info");
        assertThat(List.of(info.at("/languages/0/options/0/default"), info.at("/limits/maxFiles")))
                .containsExactly("true", "3");
        assertThat(SERVICE.get("/openapi.yaml").text()).startsWith("openapi: 3.0.3");
        assertThat(SERVICE.get("/health/live").at("/status")).isEqualTo("live");
        assertThat(SERVICE.get("/docs").header("Content-Security-Policy"))
                .startsWith("default-src 'none'; script-src 'self' 'sha256-");
    }

    @Test
    void theValidatorCatchesAWrongResponse() {
        Reply right = check(Api.bundle("a.pup", "bad"));
        for (String wrong : List.of(
                right.text().replace("\"ok\":false", "\"ok\":0"),
                right.text().replace("\"reasons\"", "\"extra\":1,\"reasons\""),
                right.text().replace("semantic", "other")))
            assertThat(Api.faults("POST", "/v1/check", new Reply(200, right.headers(), wrong)))
                    .isNotEmpty();
        HttpHeaders fewer = HttpHeaders.of(right.headers().map(), (name, value) -> !name.equalsIgnoreCase("Tenon-Ok"));
        assertThat(Api.faults("POST", "/v1/check", new Reply(200, fewer, right.text())))
                .isNotEmpty();
    }
}
