package dev.tenon.engine;

import java.time.Duration;

/**
 * What one request may hold and spend.
 *
 * @param nesting how deeply source text may nest
 * @param time counted from the moment at which the request is accepted
 * @param diagnostics the most that an answer shows; the rest are counted
 */
public record Limits(int files, int pairs, int nesting, long steps, Duration time, int diagnostics) {
    public static final Limits DEFAULT = new Limits(50_000, 10_000, 1000, 500_000_000, Duration.ofSeconds(10), 1000);

    public Limits withTime(Duration other) {
        return new Limits(files, pairs, nesting, steps, other, diagnostics);
    }
}
