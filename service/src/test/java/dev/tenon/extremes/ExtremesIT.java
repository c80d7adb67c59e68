package dev.tenon.extremes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.Jar;
import dev.tenon.testing.Reply;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Extreme input gets the right answer from the jar with a heap of 512 MiB. loadtests/run times the same inputs. */
class ExtremesIT {
    private static Jar jar;

    @BeforeAll
    static void start() throws IOException {
        jar = Jar.start();
    }

    @AfterAll
    static void stop() {
        assertThat(jar.stop()).as("the exit code after SIGTERM").isEqualTo(143);
    }

    @ParameterizedTest
    @MethodSource("dev.tenon.extremes.Extremes#all")
    void isAnsweredRightly(Extreme extreme) {
        Reply reply = jar.post(extreme.route(), extreme.body().get());
        assertThat(extreme.isRight().test(reply)).as("%.2000s", reply.text()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "main.lua | local t = { | {}, | }",
                "main.ts | const t = [ | {}, | ]",
                "main.rk | func main() { let t = [ | 1, | 1] }"
            })
    void manyBodiesOfTheLargestSizeNeverExhaustTheHeap(String path, String start, String repeated, String end) {
        byte[] body = Api.bytes(Api.bundle(path, start + repeated.repeat(16_000_000 / repeated.length()) + end));
        List<CompletableFuture<Reply>> replies =
                Stream.generate(() -> jar.postLater("/v1/check", body)).limit(8).toList();
        assertThat(replies).map(reply -> reply.join().status()).contains(200).isSubsetOf(200, 503);
        assertThat(jar.get("/metrics").text()).contains("tenon_refusals_total{reason=\"heap\"} 0.0");
        assertThat(jar.post("/v1/check", Api.bundle(path, "")).at("/ok")).isEqualTo("true");
    }
}
