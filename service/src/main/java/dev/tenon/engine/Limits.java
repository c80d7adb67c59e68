package dev.tenon.engine;

import java.time.Duration;

/**
 * What one request may hold and spend.
 *
 * @param nesting how deeply source text may nest
 * @param time counted from the moment at which the request is accepted
 * @param diagnostics the most that an answer shows; the rest are counted
 * @param timePerMebibyte more time for each whole MiB of a request, up to six times the time in all
 */
public record Limits(
        int files, int pairs, int nesting, long steps, Duration time, int diagnostics, Duration timePerMebibyte) {
    public static final Limits DEFAULT =
            new Limits(50_000, 10_000, 1000, 500_000_000, Duration.ofSeconds(10), 1000, Duration.ofSeconds(4));

    private static final int MOST_TIMES = 6;

    /** With the same time for a request of any size. */
    public Limits(int files, int pairs, int nesting, long steps, Duration time, int diagnostics) {
        this(files, pairs, nesting, steps, time, diagnostics, Duration.ZERO);
    }

    public Duration timeFor(long inputBytes) {
        long mebibytes = Math.min(inputBytes >> 20, 1 << 20);
        if (mebibytes == 0) return time;
        Duration scaled = time.plus(timePerMebibyte.multipliedBy(mebibytes));
        Duration most = time.multipliedBy(MOST_TIMES);
        return scaled.compareTo(most) < 0 ? scaled : most;
    }

    /** With this time for a request of any size. */
    public Limits withTime(Duration other) {
        return new Limits(files, pairs, nesting, steps, other, diagnostics);
    }
}
