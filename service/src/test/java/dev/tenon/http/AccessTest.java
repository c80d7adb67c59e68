package dev.tenon.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenon.report.Json;
import dev.tenon.testing.Api;
import dev.tenon.testing.Puppet;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static final Map<String, Object> SMALL = Api.bundle("a.pup", "fine");

    @Test
    void workNeedsOneOfTheTokens() {
        try (Service service = Service.start(new Puppet().alone(), "--tokens=first,second")) {
            Reply none = service.post("/v1/check", SMALL);
            assertThat(List.of(none.status(), none.header("WWW-Authenticate"))).containsExactly(401, "Bearer");
            for (String wrong : List.of("Bearer firs", "Bearer firstt", "Bearer first,second", "Bearer", "Basic first"))
                assertThat(service.post("/v1/check", SMALL, "Authorization", wrong)
                                .status())
                        .as(wrong)
                        .isEqualTo(401);
            assertThat(service.post("/v1/check/", SMALL).status()).isEqualTo(401);
            assertThat(service.post("/v1/check", SMALL, "Authorization", "bearer second")
                            .status())
                    .isEqualTo(200);
            assertThat(service.get("/health/ready").status()).isEqualTo(200);
        }
    }

    @Test
    void eachClientHasItsOwnRateAndCannotNameItself() {
        try (Service service = Service.start(
                new Puppet().alone(), "--rate-limit=0.001", "--rate-burst=2", "--client-header=X-Forwarded-For")) {
            List<Reply> replies = IntStream.range(0, 3)
                    .mapToObj(i -> service.post("/v1/check", SMALL, "X-Forwarded-For", "made-up-" + i + ", client-a"))
                    .toList();
            assertThat(replies).map(Reply::status).containsExactly(200, 200, 429);
            assertThat(Integer.parseInt(replies.get(2).header("Retry-After"))).isBetween(900, 1000);
            assertThat(service.post("/v1/check", SMALL, "X-Forwarded-For", "client-b")
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void wrongTokensCountAgainstTheClientThatTheProxyNamesWhateverComesBefore() {
        try (Service service = Service.start(
                new Puppet().alone(), "--tokens=secret", "--rate-limit=0.001", "--client-header=X-Forwarded-For")) {
            assertThat(List.of("\"x, client-a", "\"y, client-a"))
                    .map(names -> service.post("/v1/check", SMALL, "X-Forwarded-For", names)
                            .status())
                    .containsExactly(401, 429);
        }
    }

    @Test
    void everyKindOfProblemHasItsAnchorInTheReference() {
        try (Service service = Service.start(new Puppet().alone())) {
            String page = service.get("/docs").text();
            assertThat(Problem.Kind.values()).allMatch(kind -> page.contains("id=\"" + Json.id(kind) + "\""));
        }
    }

    @Test
    void aClientEarnsRequestsBackUpToItsBurst() {
        AtomicLong clock = new AtomicLong();
        Access access = new Access(new HttpSettings.Clients(List.of(), 10, 3, null), clock::get);
        for (int[] millisAndAllowed : new int[][] {{0, 3}, {99, 0}, {1, 1}, {200, 2}, {60_000, 3}}) {
            clock.addAndGet(TimeUnit.MILLISECONDS.toNanos(millisAndAllowed[0]));
            for (int i = 0; i < millisAndAllowed[1]; i++) access.charge("client");
            assertThatThrownBy(() -> access.charge("client"))
                    .hasMessage("this client is over the limit of 10 requests a second");
        }
    }

    @Test
    void onlyTheConfiguredOriginsMayCall() {
        try (Service service =
                Service.start(new Puppet().alone(), "--cors-origins=https://Play.example/", "--tokens=secret")) {
            Reply preflight = service.send("OPTIONS", "/v1/check", new byte[0], "Origin", "https://play.example");
            assertThat(List.of(preflight.status(), preflight.header("Access-Control-Allow-Origin")))
                    .containsExactly(204, "https://play.example");
            assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization");
            assertThat(service.post("/v1/check", SMALL, "Origin", "https://play.example")
                            .header("Access-Control-Expose-Headers"))
                    .contains("Retry-After");
            assertThat(service.get("/v1/info", "Origin", "https://play.example").header("Access-Control-Allow-Origin"))
                    .isEqualTo("https://play.example");
            assertThat(service.post("/v1/check", SMALL, "Origin", "https://other.example")
                            .header("Access-Control-Allow-Origin"))
                    .isEmpty();
        }
    }
}
