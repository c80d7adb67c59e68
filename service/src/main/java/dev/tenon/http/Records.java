package dev.tenon.http;

import java.math.BigDecimal;
import java.util.Arrays;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notes each finished request in the metrics and the log. Neither ever holds a client's source. */
record Records(Metrics metrics, boolean logRequests) {
    private static final Logger LOG = LoggerFactory.getLogger("dev.tenon.requests");
    private static final int MOST_FRAMES = 40;

    void finished(String requestId, String route, String language, int status, String outcome, long nanos) {
        metrics.request(route, language, outcome, nanos);
        if (!logRequests) return;
        LOG.atInfo()
                .addKeyValue("requestId", requestId)
                .addKeyValue("route", route)
                .addKeyValue("language", language)
                .addKeyValue("status", status)
                .addKeyValue("outcome", outcome)
                .addKeyValue("millis", BigDecimal.valueOf(nanos / 1000, 3))
                .log("request");
    }

    void refused(String requestId, Problem problem) {
        metrics.refusal(problem);
        Throwable fault = problem.getCause();
        if (problem.kind() != Problem.Kind.FAULT || fault == null) return;
        LOG.atError()
                .addKeyValue("requestId", requestId)
                .addKeyValue("fault", describe(fault))
                .addKeyValue(
                        "stack",
                        Arrays.stream(fault.getStackTrace())
                                .limit(MOST_FRAMES)
                                .map(String::valueOf)
                                .toList())
                .log("a fault ended a request");
    }

    /** A message may quote source, unless the JVM wrote it. */
    private static String describe(Throwable fault) {
        boolean byTheJvm = fault instanceof NullPointerException
                || fault instanceof ClassCastException
                || fault instanceof IndexOutOfBoundsException;
        return byTheJvm ? fault.toString() : fault.getClass().getName();
    }
}
