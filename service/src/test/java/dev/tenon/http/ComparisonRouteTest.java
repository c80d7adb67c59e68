package dev.tenon.http;

import static dev.tenon.testing.Archives.FORM;
import static dev.tenon.testing.Archives.form;
import static dev.tenon.testing.Archives.named;
import static dev.tenon.testing.Archives.tgz;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import dev.tenon.testing.StubRegistry;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The ways in which the versions of a comparison come in. */
class ComparisonRouteTest {
    private static final String ROUTE = "/v1/compatibility";
    private static final String MANIFEST = "{\"name\": \"kettle\", \"types\": \"index.d.ts\"}";
    private static final String BOIL = "export function boil(): void;";

    private static StubRegistry registry;
    private static Service service;

    @BeforeAll
    static void start() throws IOException {
        registry = new StubRegistry();
        registry.publish("kettle", "1.0.0", "index.d.ts", BOIL + " export function pour(): void;");
        registry.publish("kettle", "1.1.0", "index.d.ts", BOIL);
        service = Service.start("--npm-registry=" + registry.url());
    }

    @AfterAll
    static void stop() {
        service.close();
        registry.close();
    }

    @Test
    void aVersionMayBeAPackageOfTheRegistry() {
        Reply reply = service.post(
                ROUTE, Map.of("before", Map.of("package", "kettle@1.0.0"), "after", Map.of("package", "kettle@1.1.0")));
        assertThat(reply.at("/advice")).isEqualTo("major");
        assertThat(reply.at("/causes/0/version")).isEqualTo("before");
        assertThat(reply.at("/causes/0/proof/content")).isEqualTo("import { pour } from \"kettle\";\n");
    }

    @Test
    void aVersionMayBeAnArchive() {
        byte[] after = tgz(
                named("package/package.json", MANIFEST, "package/index.d.ts", BOIL + " export const watts: number;"));
        Reply reply = service.post(
                ROUTE,
                form(
                        "after",
                        after,
                        "request",
                        "{\"before\": {\"package\": \"kettle@1.1.0\"}, \"after\": {\"root\": \"new\"}}"),
                FORM);
        assertThat(reply.at("/advice")).isEqualTo("minor");
        assertThat(reply.at("/changes/0/path")).isEqualTo("new/index.d.ts");
        assertThat(service.post(ROUTE, form("before", after, "after", after), FORM)
                        .at("/advice"))
                .isEqualTo("patch");
        assertThat(service.post(ROUTE, form("after", after), FORM).at("/detail"))
                .contains("'before'");
    }

    @Test
    void aVersionThatCannotBeHadIsRefusedByName() {
        Map<String, Object> files = Api.bundle("index.d.ts", BOIL);
        Map<String, Object> request = Map.of("before", Map.of("package", "kettle@9"), "after", files);
        assertThat(service.post(ROUTE, request).at("/detail")).contains("'before.package'", "no version");
        assertThat(service.post(
                                ROUTE,
                                Map.of(
                                        "before",
                                        Map.of("package", "kettle@1", "files", files.get("files")),
                                        "after",
                                        files))
                        .at("/detail"))
                .contains("only one of");
        try (Service plain = Service.start()) {
            assertThat(plain.post(ROUTE, request).at("/detail")).contains("'before.package' needs a registry");
        }
    }
}
