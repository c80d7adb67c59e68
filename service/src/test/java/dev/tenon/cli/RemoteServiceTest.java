package dev.tenon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --server} against a server on loopback that gives scripted answers, and also stands in for a proxy. */
class RemoteServiceTest {
    private final Map<String, String> variables = new HashMap<>();
    private final List<String> script = new CopyOnWriteArrayList<>();
    private final List<String> seen = new CopyOnWriteArrayList<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private HttpServer server;
    private String host;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", this::answer);
        server.start();
        host = "127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        exchange.getRequestBody().readAllBytes();
        seen.add(exchange.getRequestURI().toString().replaceFirst("\\?.*", "") + " "
                + exchange.getRequestHeaders().getFirst("Authorization"));
        String[] step = (script.isEmpty() ? "200 Tenon-Ok true" : script.remove(0)).split(" ", -1);
        exchange.getResponseHeaders().add(step[1], step[2]);
        exchange.getResponseHeaders().add("Tenon-Complete", "true");
        exchange.sendResponseHeaders(Integer.parseInt(step[0]), -1);
        exchange.close();
    }

    private Environment environment() {
        PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
        return new Environment(Path.of("").toAbsolutePath(), variables, InputStream.nullInputStream(), out, out, false);
    }

    private int ask(String... flags) {
        List<String> arguments = new ArrayList<>(List.of("assignable", "--language=ts", "1", "number"));
        arguments.addAll(List.of(flags));
        return Main.run(environment(), arguments.toArray(String[]::new));
    }

    @Test
    void itAsksAgainForAsLongAsItsTimeoutAllows() {
        for (int i = 0; i < 6; i++) script.add("503 Retry-After 0");
        assertThat(ask("--server=http://" + host)).isZero();
        script.add("503 Retry-After 29");
        assertThat(ask("--server=http://" + host, "--timeout=28")).isEqualTo(2);
        assertThat(seen).hasSize(8);
    }

    @Test
    void aRedirectIsFollowedAndTheTokenStaysWithItsOrigin() {
        variables.put("TENON_TOKEN", "a$$b${HOME}");
        script.add("308 Location /moved");
        script.add("307 Location http://localhost:" + server.getAddress().getPort() + "/away");
        assertThat(ask("--server=http://" + host)).isZero();
        assertThat(seen)
                .containsExactly("/v1/assignability Bearer a$$b${HOME}", "/moved Bearer a$$b${HOME}", "/away null");
    }

    @Test
    void aHostWithAnUnderscoreIsReachedThroughTheProxy() {
        variables.put("HTTP_PROXY", host);
        assertThat(ask("--server=http://app_tenon_1.invalid:8080")).isZero();
        assertThat(seen).containsExactly("http://app_tenon_1.invalid:8080/v1/assignability null");
    }

    @ParameterizedTest
    @CsvSource({
        "http://a.corp.invalid, .corp.invalid, false",
        "http://acorp.invalid, corp.invalid, true",
        "http://a.invalid:81, b.invalid a.invalid:81, false",
        "http://a.invalid:82, a.invalid:81, true",
        "http://192.0.2.9, 192.0.2.0/24, false",
        "http://a.invalid, *, false",
        "http://localhost, other, false",
        "https://a.invalid, other, false"
    })
    void theProxyIsPassedOverWhereTheVariablesSaySo(String url, String exempt, boolean proxied) {
        variables.putAll(Map.of("http_proxy", host, "NO_PROXY", exempt));
        assertThat(new Proxies(environment()).proxyFor(Address.parse(url, "")) != null)
                .isEqualTo(proxied);
    }

    @Test
    void aPasswordInTheAddressIsSentAndNeverPrinted() {
        script.add("403 Server other");
        assertThat(ask("--server=http://me:hunter2@" + host)).isEqualTo(2);
        assertThat(ask("--server=http://me:hunter2 @" + host)).isEqualTo(2);
        assertThat(seen).containsExactly("/v1/assignability Basic bWU6aHVudGVyMg==");
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .contains(host + " answered 403")
                .doesNotContain("hunter2");
    }
}
