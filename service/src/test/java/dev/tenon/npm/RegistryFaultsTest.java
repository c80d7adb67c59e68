package dev.tenon.npm;

import static dev.tenon.testing.StubRegistry.answer;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpHandler;
import dev.tenon.testing.Api;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import dev.tenon.testing.StubRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The safety rules, and a registry that misbehaves. Every host here is a stub on loopback. */
class RegistryFaultsTest {
    private static final String CHECK = "/v1/check";
    private static final String TYPES = "export declare function on(listener: (event: string) => void): void;\n"
            + "declare global { const ambient: number; }";
    private static final AtomicInteger NAMES = new AtomicInteger();

    private static StubRegistry registry;
    private static StubRegistry listed;
    private static StubRegistry stranger;
    private static Service service;

    /** Each test has a package of its own, so that none finds another's in the cache. */
    private final String name = "kettle-" + NAMES.incrementAndGet();

    private final String tarball = StubRegistry.pathOf(name, "1.0.0");
    private ObjectNode metadata;

    @BeforeAll
    static void start() throws IOException {
        registry = new StubRegistry();
        listed = new StubRegistry();
        stranger = new StubRegistry();
        service = Service.start(
                "--npm-registry=" + registry.url(),
                "--npm-token=secret",
                "--npm-origins=" + listed.url(),
                "--npm-timeout-ms=120000",
                "--npm-max-packages=3",
                "--max-entries=5");
    }

    @BeforeEach
    void publish() throws IOException {
        metadata = registry.publish(name, "1.0.0", "index.d.ts", TYPES);
    }

    @AfterAll
    static void stop() {
        service.close();
        List.of(registry, listed, stranger).forEach(StubRegistry::close);
        assertThat(stranger.asked).isEmpty();
        assertThat(listed.authorizations).isEmpty();
    }

    private Map<String, Object> request(String specifier, String... moreFiles) {
        String[] files = {
            "package.json", "{\"dependencies\": {\"%s\": \"%s\"}}".formatted(name, specifier),
            "a.ts", "import { on } from '" + name + "';\non((event) => event + ambient);\nconst own: number = 'x';",
            "b.ts", "import '" + name + "';\n// @ts-expect-error\nambient.length;"
        };
        return Api.bundle(
                Stream.concat(Arrays.stream(files), Arrays.stream(moreFiles)).toArray(String[]::new));
    }

    private static void assertUnavailable(Reply reply, String cause) {
        assertThat(reply.places()).containsExactly("a.ts:1 package-unavailable", "a.ts:3 not-assignable");
        assertThat(reply.at("/diagnostics/0/message")).contains(cause).doesNotContain("127.0.0.1", "secret");
        assertThat(reply.at("/complete")).isEqualTo("false");
    }

    private static void assertAvailable(Reply reply) {
        assertThat(reply.places()).containsExactly("a.ts:3 not-assignable");
    }

    @Test
    void aServiceWithNoRegistryFetchesNothing() {
        try (Service plain = Service.start()) {
            Map<String, Object> request = request("1", ".npmrc", "registry=" + stranger.url());
            assertThat(plain.post(CHECK, request).places()).contains("a.ts:1 module-not-found");
            request.put("packages", Map.of(name, "1"));
            assertThat(plain.post(CHECK, request).at("/detail")).contains("--npm-registry");
            assertThat(plain.get("/v1/info").at("/packages")).isEqualTo("false");
        }
    }

    @Test
    void filesThatLeadToNoPackageKeepTheirErrorsUnlessTheOptionsAreInDoubt() {
        String call = "import { f } from './%s.js';\nf(null);";
        String[] files = {
            "c.ts", "export function f(a: Date) {}", "d.ts", call.formatted("c"),
            "e.ts", "import './a';\nexport function f(a: Date) {}", "f.ts", call.formatted("e"),
            "tsconfig.json", "{}"
        };
        assertThat(service.post(CHECK, request("2", files)).places())
                .containsExactly("a.ts:1 package-unavailable", "a.ts:3 not-assignable", "d.ts:2 not-assignable");
        files[files.length - 1] = "{\"extends\": \"" + name + "/lax.json\"}";
        assertUnavailable(service.post(CHECK, request("2", files)), "no version");
    }

    @Test
    void aBundleChoosesNoAddress() {
        for (String specifier : List.of(
                stranger.url() + tarball, listed.url() + tarball, "git+" + stranger.url() + "/a.git", "file:a.tgz"))
            assertUnavailable(service.post(CHECK, request(specifier)), "only the registry is asked");
        assertUnavailable(service.post(CHECK, request("npm:..@1")), "no package's name");
        String lock =
                "{\"packages\": {\"node_modules/%s\": {\"version\": \"1.0.0\", \"resolved\": \"%s\", \"integrity\": \"%s\"}}}"
                        .formatted(
                                name,
                                stranger.url() + tarball,
                                metadata.at("/dist/integrity").asText());
        assertAvailable(
                service.post(CHECK, request("1", "package-lock.json", lock, ".npmrc", "registry=" + stranger.url())));
        Map<String, Object> request = request("1");
        request.put("packages", Map.of("../-/whoami", "1"));
        assertThat(service.post(CHECK, request).at("/detail")).contains("not the name of an npm package");
    }

    @Test
    void theRegistryMaySendADownloadOnlyToAListedOriginWhichGetsNoToken() {
        registry.faults.put(tarball, exchange -> answer(exchange, 302, "", "Location", stranger.url() + tarball));
        assertUnavailable(service.post(CHECK, request("1")), "another origin");
        registry.faults.put(tarball, exchange -> answer(exchange, 302, "", "Location", tarball));
        assertUnavailable(service.post(CHECK, request("1")), "redirects more than");
        listed.faults.put(tarball, exchange -> answer(exchange, 200, registry.tarball(name, "1.0.0")));
        registry.faults.put(tarball, exchange -> answer(exchange, 307, "", "Location", listed.url() + tarball));
        assertAvailable(service.post(CHECK, request("1")));
        assertThat(listed.asked).contains(tarball);
        assertThat(registry.authorizations).containsOnly("Bearer secret");
    }

    @Test
    void aTarballOnAnotherOriginIsSoughtAtTheRegistryAlone() {
        metadata.withObjectProperty("dist").put("tarball", stranger.url() + tarball);
        registry.faults.put(tarball, exchange -> answer(exchange, 404, ""));
        assertUnavailable(service.post(CHECK, request("1")), "another origin");
        registry.faults.remove(tarball);
        assertAvailable(service.post(CHECK, request("1")));
    }

    @Test
    void integrityIsVerifiedEvenOfWhatIsCached() throws IOException {
        registry.publish("other", "1.0.0");
        registry.faults.put(tarball, exchange -> answer(exchange, 200, registry.tarball("other", "1.0.0")));
        assertUnavailable(service.post(CHECK, request("1")), "does not match its integrity hash");
        registry.faults.remove(tarball);
        assertAvailable(service.post(CHECK, request("1")));
        String lock = "{\"packages\": {\"node_modules/" + name
                + "\": {\"version\": \"1.0.0\", \"integrity\": \"sha512-AAAA\"}}}";
        assertUnavailable(
                service.post(CHECK, request("1", "package-lock.json", lock)), "does not match its integrity hash");
    }

    @Test
    void aTarballWithNoHashIsNotTaken() {
        metadata.withObjectProperty("dist").remove("integrity");
        assertUnavailable(service.post(CHECK, request("1")), "no integrity hash");
    }

    @Test
    void nothingIsRun(@TempDir Path folder) throws IOException {
        Map<String, Object> scripts = Map.of("preinstall", "touch " + folder.resolve("ran"));
        registry.publish(
                name,
                "1.0.0",
                "index.d.ts",
                TYPES,
                "package.json",
                Map.of("name", name, "version", "1.0.0", "scripts", scripts));
        assertAvailable(service.post(CHECK, request("1")));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tarballsHaveTheLimitsOfArchivesAndRequestsHaveTheirOwn() throws IOException {
        registry.publish(name, "1.0.0", "index.d.ts", TYPES, "a", "", "b", "", "c", "", "d", "");
        assertUnavailable(service.post(CHECK, request("1")), "its tarball has more than the limit of 5 entries");
        for (String each : List.of("a", "b", "c", "d")) registry.publish(each, "1.0.0", "index.d.ts", "");
        Reply reply = service.post(CHECK, Api.bundle("a.ts", "import 'a';\nimport 'b';\nimport 'c';\nimport 'd';"));
        assertThat(reply.at("/diagnostics/0/message")).contains("more than the limit of 3 packages");
        assertThat(reply.json().get("packages")).as(reply.text()).hasSize(3);
    }

    @Test
    void theBytesOfARequestAreBounded() throws IOException {
        byte[] noise = new byte[3 << 19];
        new Random(1).nextBytes(noise);
        registry.publish(name, "1.0.0", "index.d.ts", TYPES, "film.mp4", noise);
        try (Service small =
                Service.start("--npm-registry=" + registry.url(), "--npm-token=secret", "--npm-max-mb=1")) {
            assertUnavailable(small.post(CHECK, request("1")), "larger than the limit of 1 MiB");
        }
    }

    @Test
    void aBundleThatNeedsNoPackageMeetsItsLimitsAsWithNoRegistry() {
        try (Service small = Service.start("--npm-registry=" + registry.url(), "--max-steps=2000")) {
            assertThat(small.post(CHECK, Api.bundle("a.ts", "[1, 2];".repeat(5000)))
                            .at("/diagnostics/0/code"))
                    .isEqualTo("limit");
        }
    }

    @Test
    void noFailureIsCached() throws IOException {
        Map<String, HttpHandler> faults = Map.of(
                "answered 503", exchange -> answer(exchange, 503, ""),
                "refuses access to it (401)", exchange -> answer(exchange, 401, ""),
                "does not have it (404)", exchange -> answer(exchange, 404, ""),
                "not a package's metadata", exchange -> answer(exchange, 200, "<html>"),
                "asks to wait 3600 s", exchange -> answer(exchange, 429, "", "Retry-After", "3600"),
                "connection to the registry broke", exchange -> exchange.close());
        faults.forEach((cause, fault) -> {
            registry.faults.put("/" + name, fault);
            assertUnavailable(service.post(CHECK, request("1")), cause);
        });
        registry.faults.remove("/" + name);
        assertUnavailable(service.post(CHECK, request("2")), "no version of it that fits '2'");
        registry.publish(name, "2.0.0", "index.d.ts", TYPES);
        assertAvailable(service.post(CHECK, request("2")));
    }

    @Test
    void retriesAreBoundedAndWaitAsLongAsAsked() {
        List<Long> times = new CopyOnWriteArrayList<>();
        double retried = service.metric("tenon_registry_fetches_total{outcome=\"retried\"}");
        registry.faults.put(tarball, exchange -> {
            times.add(System.nanoTime());
            if (times.size() <= 4) answer(exchange, 429, "", "Retry-After", times.size() == 4 ? "1" : "0");
            else registry.serve(exchange);
        });
        assertUnavailable(service.post(CHECK, request("1")), "answered 429");
        assertThat(times).hasSize(3);
        assertAvailable(service.post(CHECK, request("1")));
        assertThat(times.get(4) - times.get(3)).isGreaterThanOrEqualTo(1_000_000_000L);
        assertThat(service.metric("tenon_registry_fetches_total{outcome=\"retried\"}"))
                .isEqualTo(retried + 3);
    }

    @Test
    void waitingRequestsShareOneDownloadAndHoldNoWorker() {
        CompletableFuture<Void> asked = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        registry.faults.put(tarball, exchange -> {
            asked.complete(null);
            released.join();
            registry.serve(exchange);
        });
        List<CompletableFuture<Reply>> waiting = Stream.generate(() -> service.postLater(CHECK, request("1")))
                .limit(4)
                .toList();
        asked.join();
        assertThat(service.post(CHECK, Api.bundle("a.ts", "export {};")).at("/ok"))
                .isEqualTo("true");
        assertThat(waiting).noneMatch(CompletableFuture::isDone);
        released.complete(null);
        waiting.forEach(reply -> assertAvailable(reply.join()));
        assertThat(registry.asked).containsOnlyOnce(tarball);
    }

    @Test
    void aSilentOrAbsentRegistryIsGivenUpOn() throws IOException {
        StubRegistry silent = new StubRegistry();
        silent.faults.put("/" + name, exchange -> {});
        try (Service hasty = Service.start("--npm-registry=" + silent.url(), "--npm-timeout-ms=300")) {
            assertUnavailable(hasty.post(CHECK, request("1")), "did not answer in time");
            silent.close();
            assertUnavailable(hasty.post(CHECK, request("1")), "the registry ");
        }
    }
}
