package dev.tenon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenon.testing.Api;
import dev.tenon.testing.Service;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Any sequence of requests, over all routes, gets the answers that a service with no caches gives. */
class WarmEqualsColdTest {
    private static final int REQUESTS = Integer.getInteger("requests", 150);
    private static final String HITS = "tenon_cache_hits_total{cache=\"%s\"}";

    @Test
    void whetherTheCachesHoldAllOrMustDropMuch() throws IOException {
        Languages languages = Languages.installed();
        try (Service cold = Service.start(languages, "--cache-mb=0");
                Service roomy = Service.start(languages, "--workers=2");
                Service cramped = Service.start(languages, "--cache-mb=2")) {
            Histories history = new Histories(Long.getLong("seed", 20261225));
            for (int i = 0; i < REQUESTS; i++) {
                Histories.Request request = history.next();
                JsonNode expected = answer(cold, request);
                assertThat(expected.has("detail")).as("%s", expected).isFalse();
                assertThat(answer(roomy, request))
                        .as("request %d, with room", i)
                        .isEqualTo(expected);
                assertThat(answer(cramped, request))
                        .as("request %d, cramped", i)
                        .isEqualTo(expected);
            }
            assertThat(roomy.metric(HITS.formatted("layer"))).isGreaterThan(REQUESTS / 5.0);
            assertThat(roomy.metric(HITS.formatted("checked"))).isGreaterThan(REQUESTS / 5.0);
            assertThat(cramped.metric(HITS.formatted("layer"))).isPositive();
            assertThat(cramped.metric("tenon_cache_evictions_total")).isPositive();
        }
    }

    private static JsonNode answer(Service service, Histories.Request request) throws IOException {
        return ((ObjectNode) Api.JSON.readTree(
                        service.post(request.route(), request.body()).text()))
                .without("stats");
    }
}
