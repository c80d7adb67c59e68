package dev.tenon.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.Puppet;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Work that will not end, and clients that do not wait, cost the others nothing. */
class BackstopTest {
    private static final Object SMALL = Api.bundle("a.pup", "fine");
    private static final String PADDING = " ".repeat(200_000);

    private final Puppet puppet = new Puppet();

    @Test
    void workThatSpendsNothingIsAnsweredAtItsDeadlineUntilTooMuchIsStuck() throws InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--timeout-ms=2000")) {
            Reply first = service.post("/v1/check", Api.bundle("a.pup", "stick" + PADDING));
            assertThat(List.of(first.at("/complete"), first.at("/diagnostics/0/message")))
                    .containsExactly("false", "this was not checked: the request reached its time limit");
            service.awaitMetric("tenon_workers_stuck{lane=\"heavy\"} 1.0");
            assertThat(service.get("/health/live").status()).isEqualTo(200);

            assertThat(service.post("/v1/check", Api.bundle("a.pup", "stick again" + PADDING))
                            .at("/complete"))
                    .isEqualTo("false");
            service.awaitMetric("tenon_workers_stuck{lane=\"heavy\"} 2.0");
            service.awaitMetric("tenon_workers_replaced_total{lane=\"heavy\"} 1.0");
            assertThat(service.get("/health/live").at("/detail")).isEqualTo("too many workers are stuck");

            puppet.release.release(2);
            service.awaitMetric("tenon_workers_stuck{lane=\"heavy\"} 0.0");
            assertThat(service.get("/health/live").status()).isEqualTo(200);
        }
    }

    @Test
    void aQuickWorkerThatOverrunsItsTurnHoldsUpNoOtherRequest() throws InterruptedException {
        try (Service service = Service.start(puppet.alone())) {
            CompletableFuture<Reply> held = service.postLater("/v1/check", Api.bundle("a.pup", "wait"));
            service.awaitMetric("tenon_workers_busy{lane=\"quick\"} 1.0");
            assertThat(service.post("/v1/check", SMALL).at("/ok")).isEqualTo("true");
            puppet.release.release(2);
            assertThat(held.join().at("/ok")).isEqualTo("true");
        }
    }

    @Test
    void workEndsWhenItsClientGoesWhetherItRunsOrWaits() throws IOException, InterruptedException {
        try (Service service = Service.start(puppet.alone(), "--max-steps=1000000000000000")) {
            Socket running = send(service, Api.bundle("a.pup", "spin" + PADDING));
            service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
            Socket queued = send(service, Api.bundle("a.pup", "queued" + PADDING));
            service.awaitMetric("tenon_queue_depth{lane=\"heavy\"} 1.0");
            queued.close();
            service.awaitMetric("tenon_queue_depth{lane=\"heavy\"} 0.0");
            running.close();
            service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 0.0");
            service.awaitMetric(
                    "tenon_requests_seconds_count{language=\"none\",outcome=\"cancelled\",route=\"/v1/check\"} 2");
            service.awaitMetric("tenon_body_bytes 0.0");
            assertThat(puppet.checked).noneMatch(text -> text.startsWith("queued"));
        }
    }

    @Test
    void aFullServiceAnswersProbesAndSendsWorkAway() throws IOException {
        try (Service service = Service.start(puppet.alone(), "--max-connections=1");
                Socket holder = send(service, SMALL)) {
            assertThat(holder.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            assertThat(service.get("/health/live").status()).isEqualTo(200);
            assertThat(service.post("/v1/check", SMALL).at("/detail")).contains("open connections");
        }
    }

    @Test
    void anAnswerDuringADrainClosesItsConnection() throws InterruptedException {
        Service service = Service.start(puppet.alone());
        CompletableFuture<Reply> running = service.postLater("/v1/check", Api.bundle("a.pup", "wait" + PADDING));
        service.awaitMetric("tenon_workers_busy{lane=\"heavy\"} 1.0");
        CompletableFuture<Void> stopped = CompletableFuture.runAsync(service::close, task -> new Thread(task).start());
        while (service.get("/health/ready").status() == 200) Thread.sleep(10);
        assertThat(service.get("/v1/info").header("Connection")).isEqualTo("close");
        puppet.release.release();
        assertThat(running.join().header("Connection")).isEqualTo("close");
        stopped.join();
    }

    @Test
    void theSlowestReaderMakesRoomForTheNextAnswer() {
        BodyMemory memory = new BodyMemory(4 << 20);
        StringBuilder dropped = new StringBuilder();
        for (String reader : List.of("a", "b", "c", "d"))
            memory.claim(() -> dropped.append(reader)).holdAnswer(1_400_000);
        assertThat(dropped).hasToString("ab");
        memory.claim(() -> {}).grow(BodyMemory.SMALL_BYTES);
        assertThat(memory.used()).isEqualTo(2_800_000 + BodyMemory.SMALL_BYTES);
    }

    private static Socket send(Service service, Object request) throws IOException {
        byte[] body = Api.bytes(request);
        Socket socket = new Socket("127.0.0.1", URI.create(service.url()).getPort());
        String head = "POST /v1/check HTTP/1.1\r\nHost: tenon\r\nContent-Length: " + body.length + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(body);
        return socket;
    }
}
