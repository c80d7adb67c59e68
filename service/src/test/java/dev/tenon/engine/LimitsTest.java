package dev.tenon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void aLargeRequestHasMoreTimeUnlessOneTimeWasGiven() {
        assertThat(List.of(1000L, 5L << 20, Long.MAX_VALUE))
                .map(bytes -> Limits.DEFAULT.timeFor(bytes).toSeconds())
                .containsExactly(10L, 30L, 60L);
        assertThat(Limits.DEFAULT.withTime(Duration.ofSeconds(3)).timeFor(5L << 20))
                .hasSeconds(3);
    }
}
