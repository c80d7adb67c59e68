package dev.tenon.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** {@code POST /v1/query}. Every reply is also held against openapi.yaml. */
class QueryRouteTest {
    private static final Service SERVICE = Service.start();

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    private static Map<String, Object> query(String kind, String path, int line, int column) {
        return Map.of("kind", kind, "path", path, "line", line, "column", column);
    }

    private static Reply ask(Api service, Object... queries) {
        Map<String, Object> request = Api.bundle(
                "a.ts", "const s = \"😀\";\r\n/** <b> */ function f(n: 1) {}\r\nf(s.",
                "b.luax", "const n = 1",
                "notes.md", "");
        request.put("queries", List.of(queries));
        return service.post("/v1/query", request);
    }

    @Test
    void eachQueryGetsItsResultInOrder() {
        Reply reply = ask(
                SERVICE,
                query("completions", "a.ts", 3, 5),
                query("hover", "./b.luax", 1, 8),
                query("signatures", "a.ts", 3, 5),
                query("hover", "notes.md", 1, 1),
                query("definition", "a.ts", 3, 1),
                query("hover", "a.ts", 3, 1));
        assertThat(reply.at("/results/0/items/0/label")).isEqualTo("at");
        assertThat(reply.at("/results/0/range/end/column")).isEqualTo("5");
        assertThat(reply.at("/results/1/type")).isEqualTo("1");
        assertThat(reply.at("/results/2/signatures/0/label")).isEqualTo("f(n: 1): void");
        assertThat(reply.json().at("/results/3").isNull()).isTrue();
        assertThat(reply.at("/results/4/places/0/range/start/column")).isEqualTo("21");
        assertThat(reply.at("/results/5/documentation")).isEqualTo("<b>");
        assertThat(reply.at("/complete")).isEqualTo("true");
    }

    @Test
    void aBadQueryIsRefusedByName() {
        Map.of(
                        query("hover", "a.ts", 4, 1),
                                "'queries[1]' asks about 4:1, outside 'a.ts', which ends on line 3",
                        query("hover", "a.ts", 3, 6), "whose line 3 ends at column 5",
                        query("hover", "c.ts", 1, 1), "'queries[1].path' names 'c.ts'",
                        query("completion", "a.ts", 1, 1), "'queries[1].kind' must be one of")
                .forEach((bad, detail) -> {
                    Reply reply = ask(SERVICE, query("hover", "a.ts", 1, 1), bad);
                    assertThat(reply.status()).isEqualTo(400);
                    assertThat(reply.at("/detail")).contains(detail);
                });
    }

    @Test
    void aLimitIsNoSilentNull() {
        try (Service small = Service.start("--max-steps=20")) {
            Reply reply = ask(small, query("completions", "a.ts", 3, 5));
            assertThat(reply.at("/complete")).isEqualTo("false");
            assertThat(reply.at("/diagnostics/0/category")).isEqualTo("limit");
        }
    }
}
