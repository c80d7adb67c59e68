package dev.tenon.http;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.tenon.testing.Api;
import dev.tenon.testing.Puppet;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** What one client does harms no other. */
class OverloadTest {
    private static final Map<String, Object> SMALL = Api.bundle("a.pup", "fine");
    private static final String PADDING = " ".repeat(200_000);

    private final Puppet puppet = new Puppet();

    @Test
    void aFullQueueRefusesAtOnce() throws InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--queue=1")) {
            CompletableFuture<Reply> running = service.postLater("/v1/check", Api.bundle("a.pup", "wait" + PADDING));
            service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
            CompletableFuture<Reply> queued = service.postLater("/v1/check", Api.bundle("a.pup", PADDING));
            service.awaitMetric("tenon_queue_depth{lane=\"heavy\"} 1.0");

            Reply refused = service.post("/v1/check", Api.bundle("a.pup", PADDING));
            assertThat(List.of(refused.status(), refused.header("Retry-After"), refused.at("/detail")))
                    .containsExactly(503, "1", "the queue is full");
            assertThat(service.post("/v1/check", SMALL).status())
                    .as("a small request meanwhile")
                    .isEqualTo(200);

            puppet.release.release();
            assertThat(List.of(running.join().status(), queued.join().status())).containsOnly(200);
            service.awaitMetric("tenon_refusals_total{reason=\"queue\"} 1.0");
            service.awaitMetric("tenon_body_bytes 0.0");
        }
    }

    @Test
    void aRequestWhoseDeadlinePassedInTheQueueIsNotRun() throws InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--timeout-ms=1000")) {
            CompletableFuture<Reply> running = service.postLater("/v1/check", Api.bundle("a.pup", "wait" + PADDING));
            service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
            CompletableFuture<Reply> late = service.postLater("/v1/check", Api.bundle("a.pup", "late" + PADDING));
            service.awaitMetric("tenon_queue_depth{lane=\"heavy\"} 1.0");
            Thread.sleep(1000);
            puppet.release.release(2);
            assertThat(late.join().at("/detail")).contains("while it waited in the queue");
            assertThat(puppet.checked).noneMatch(text -> text.startsWith("late"));
            running.join();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "spin, --max-steps=100000, limit of 100000 steps",
        "spin, --timeout-ms=1500, time limit",
        "hoard, --check-memory-mb=64, memory limit of 64 MiB"
    })
    void endlessWorkMovesToTheHeavyLaneAndEndsWithItsLimit(String source, String setting, String limit) {
        try (Service service = Service.start(puppet.alone(), "--max-steps=1000000000000000", setting)) {
            Reply reply = service.post("/v1/check", Api.bundle("a.pup", source));
            assertThat(List.of(reply.at("/ok"), reply.at("/complete"), reply.at("/diagnostics/0/category")))
                    .containsExactly("false", "false", "limit");
            assertThat(reply.at("/diagnostics/0/message")).contains(limit);
            assertThat(puppet.checked).filteredOn(source::equals).hasSize(2);
        }
    }

    @Test
    void aCheckThatOutgrowsItsShareOfMemoryIsGivenAll() {
        try (Service service = Service.start(puppet.alone(), "--workers=2", "--check-memory-mb=64")) {
            assertThat(service.post("/v1/check", Api.bundle("a.pup", "hoard")).at("/diagnostics/0/message"))
                    .contains("64 MiB");
        }
    }

    @Test
    void largeBodiesShareTheDeclaredMemory() throws InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--max-body-mb=1", "--body-memory-mb=3")) {
            Object large = Api.bundle("a.pup", "wait" + " ".repeat(1_000_000));
            CompletableFuture<Reply> first = service.postLater("/v1/check", large);
            service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
            CompletableFuture<Reply> second = service.postLater("/v1/check", large);
            service.awaitMetric("tenon_queue_depth{lane=\"heavy\"} 1.0");

            assertThat(service.post("/v1/check", large).at("/detail")).contains("all the memory");
            assertThat(service.post("/v1/check", SMALL).status()).isEqualTo(200);
            puppet.release.release(2);
            assertThat(List.of(first.join().status(), second.join().status())).containsOnly(200);
            service.awaitMetric("tenon_body_bytes 0.0");
        }
    }

    @Test
    void stalledClientsHoldNoThreadAndTimeOut() throws IOException, InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--client-timeout-ms=1500")) {
            List<Socket> stalled = new ArrayList<>();
            for (int i = 0; i < 200; i++) stalled.add(open(service, "Content-Length: 100\r\n\r\n{"));
            assertThat(service.post("/v1/check", SMALL).status()).isEqualTo(200);
            for (Socket socket : stalled)
                assertThat(rest(socket)).startsWith("HTTP/1.1 408").contains("did not arrive");
            service.awaitMetric("tenon_body_bytes 0.0");
        }
    }

    @Test
    void stalledReadersOfPagesHoldUpNeitherProbesNorWork() throws IOException, InterruptedException {
        byte[] requests = Api.bytes("GET /openapi.yaml HTTP/1.1\r\nHost: tenon\r\n\r\n".repeat(400));
        List<Socket> stalled = new ArrayList<>();
        try (Service service = Service.start(puppet.alone(), "--client-timeout-ms=600000")) {
            for (int i = 0; i < ConnectionThreads.MOST; i++) {
                stalled.add(new Socket("127.0.0.1", URI.create(service.url()).getPort()));
                stalled.get(i).getOutputStream().write(requests);
            }
            for (int i = 0; i < 600 && servletThreadsThatWait() < ConnectionThreads.MOST / 2; i++) Thread.sleep(100);

            assertThat(service.get("/health/live").status()).isEqualTo(200);
            assertThat(service.post("/v1/check", Api.bundle("a.pup", PADDING)).status())
                    .isEqualTo(200);
            assertThat(servletThreadsThatWait()).isLessThanOrEqualTo(ConnectionThreads.MOST / 2);
            for (Socket socket : stalled) socket.close();
            assertThat(service.get("/v1/info").status()).isEqualTo(200);
        }
    }

    private static long servletThreadsThatWait() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getState() == Thread.State.WAITING)
                .filter(thread -> Arrays.toString(thread.getValue()).contains("JavalinServlet"))
                .count();
    }

    @Test
    void gzipOfCountlessEmptyMembersIsRefusedAndHoldsNoMemory() throws InterruptedException {
        byte[] member = Gzip.pack(new byte[0]);
        ByteBuffer body = ByteBuffer.allocate(member.length * 400_000);
        while (body.hasRemaining()) body.put(member);
        try (Service service = Service.start(puppet.alone())) {
            assertThat(service.post("/v1/check", body.array()).status()).isEqualTo(400);
            service.awaitMetric("tenon_body_bytes 0.0");
        }
    }

    @Test
    void pipelinedRequestsAreAnsweredInOrder() throws IOException {
        String head = "POST /v1/check HTTP/1.1\r\nHost: tenon\r\n";
        String body = new String(Api.bytes(SMALL), StandardCharsets.UTF_8);
        String three = "Content-Length: 2\r\n\r\n{}GET /v1/check HTTP/1.1\r\nHost: tenon\r\n\r\n" + head
                + "Content-Length: " + body.length() + "\r\n\r\n" + body + head;
        try (Service service = Service.start(puppet.alone())) {
            String answers = rest(open(service, three.repeat(100) + "Connection: close\r\n\r\n"));
            assertThat(Pattern.compile("HTTP/1.1 (\\d+)")
                            .matcher(answers)
                            .results()
                            .map(status -> status.group(1))
                            .collect(Collectors.joining(" ")))
                    .isEqualTo("400 405 200 ".repeat(100) + "400");
        }
    }

    @Test
    void aCheckMayOutlastTheClientTimeout() throws InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--client-timeout-ms=500")) {
            CompletableFuture<Reply> slow = service.postLater("/v1/check", Api.bundle("a.pup", "wait" + PADDING));
            service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
            Thread.sleep(1200);
            puppet.release.release();
            assertThat(slow.join().status()).isEqualTo(200);
        }
    }

    @Test
    void aHugeBodyIsRefusedBeforeItIsSentAndWhileItIsSent() throws IOException {
        try (Service service = Service.start(puppet.alone(), "--max-body-mb=1")) {
            assertThat(rest(open(service, "Content-Length: 200000000\r\nExpect: 100-continue\r\n\r\n")))
                    .startsWith("HTTP/1.1 413");
            Socket chunked = open(service, "Transfer-Encoding: chunked\r\n\r\n");
            byte[] chunk = Api.bytes("100000\r\n" + " ".repeat(1 << 20) + "\r\n");
            for (int i = 0; i < 30; i++) chunked.getOutputStream().write(chunk);
            assertThat(rest(chunked)).startsWith("HTTP/1.1 413").contains("limit of 1 MiB");
        }
    }

    @Test
    void aFaultFailsOneRequestAndIsLoggedWithoutSource() {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        ch.qos.logback.classic.Logger logger =
                (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.tenon.requests");
        logger.addAppender(log);
        try (Service service = Service.start(puppet.alone())) {
            int sessions = puppet.sessionsOpened.get();
            Reply failed = service.post("/v1/check", Api.bundle("a.pup", "crash secret"), "X-Request-Id", "r-1");
            assertThat(failed.status()).isEqualTo(500);
            assertThat(failed.text()).doesNotContain("secret", "Exception");
            assertThat(log.list.get(0).getKeyValuePairs().toString())
                    .contains("r-1", "IllegalStateException", "Puppet")
                    .doesNotContain("secret");
            assertThat(log.list.get(0).getThrowableProxy()).isNull();
            assertThat(service.post("/v1/check", SMALL).at("/ok")).isEqualTo("true");
            assertThat(puppet.sessionsOpened).as("the worker starts clean").hasValue(sessions + 1);
        } finally {
            logger.detachAppender(log);
        }
    }

    @Test
    void stoppingFinishesWhatIsInFlight() throws InterruptedException {
        Service service = Service.start(puppet.alone());
        CompletableFuture<Reply> running = service.postLater("/v1/check", Api.bundle("a.pup", "wait bad" + PADDING));
        service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
        CompletableFuture<Void> stopped = CompletableFuture.runAsync(service::close, task -> new Thread(task).start());
        while (service.post("/v1/check", SMALL).status() == 200) Thread.sleep(10);

        assertThat(service.get("/health/ready").at("/detail")).isEqualTo("the service is stopping");
        assertThat(service.get("/health/live").status()).isEqualTo(200);
        assertThat(stopped).isNotDone();
        puppet.release.release();
        assertThat(running.join().at("/diagnostics/0/code")).isEqualTo("unknown-name");
        stopped.join();
    }

    @Test
    void metricsCountRequestsAndCachesButHoldNoClientText() throws InterruptedException {
        try (Service service = Service.start(puppet.alone())) {
            String hits = "tenon_cache_hits_total{cache=\"parsed\"}";
            double hitsWhileWarming = service.metric(hits);
            for (int i = 0; i < 3; i++) service.post("/v1/check", Api.bundle("secret.pup", "bad" + PADDING));
            service.post("/v1/check", Map.of("language", "secret", "files", List.of()));
            service.get("/secret");
            service.get("/v1/diagnostics/secret");
            service.awaitMetric(
                    "tenon_requests_seconds_count{language=\"none\",outcome=\"not-found\",route=\"/v1/diagnostics/{code}\"} 1");
            assertThat(service.get("/metrics").text())
                    .doesNotContain("secret")
                    .contains(
                            "tenon_requests_seconds_count{language=\"puppet\",outcome=\"findings\",route=\"/v1/check\"} 3",
                            "tenon_requests_seconds_count{language=\"none\",outcome=\"invalid-request\",route=\"/v1/check\"} 1",
                            "tenon_cache_size{cache=\"parsed\"} 2.0",
                            "jvm_memory_used_bytes");
            assertThat(service.metric(hits) - hitsWhileWarming).isEqualTo(2);
        }
    }

    private static Socket open(Service service, String restOfRequest) throws IOException {
        Socket socket = new Socket("127.0.0.1", URI.create(service.url()).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(Api.bytes("POST /v1/check HTTP/1.1\r\nHost: tenon\r\n" + restOfRequest));
        return socket;
    }

    private static String rest(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
