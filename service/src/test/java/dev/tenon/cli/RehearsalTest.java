package dev.tenon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Service;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    @Test
    void aServiceThatRehearsesHasCheckedAProjectBeforeItIsReadyAndCountsNoRequest() {
        try (Service service = Service.start("--warm-up-ms=1")) {
            assertThat(service.metric("tenon_cache_size{cache=\"layer\"}")).isPositive();
            assertThat(service.get("/metrics").text()).doesNotContain("route=\"/v1/");
        }
    }
}
