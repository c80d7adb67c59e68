package dev.tenon.extremes;

import dev.tenon.testing.Reply;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * An input at the edge of what a checker can take, and what it must be answered with.
 *
 * @param body built on demand, since some are large
 */
record Extreme(String name, String route, Supplier<Object> body, Predicate<Reply> isRight) {
    private static final int LONGEST_ANSWER = 200_000;

    /** A program whose last line, and no other, is wrong: so all of it was read and understood. */
    static Extreme answered(String name, Supplier<Map<String, Object>> bundle) {
        return new Extreme(name, "/v1/check", bundle::get, reply -> {
            List<?> files = (List<?>) bundle.get().get("files");
            long lines = String.valueOf(((Map<?, ?>) files.get(0)).get("content"))
                    .lines()
                    .count();
            return reply.at("/complete").equals("true")
                    && reply.json().path("diagnostics").size() == 1
                    && reply.at("/diagnostics/0/category").equals("semantic")
                    && reply.at("/diagnostics/0/range/start/line").equals(Long.toString(lines))
                    && reply.text().length() < LONGEST_ANSWER;
        });
    }

    static Extreme refused(String name, Supplier<Map<String, Object>> bundle) {
        return new Extreme(
                name,
                "/v1/check",
                bundle::get,
                reply -> reply.at("/ok").equals("false")
                        && reply.json()
                                .path("diagnostics")
                                .valueStream()
                                .anyMatch(found -> found.get("category")
                                                .asText()
                                                .equals("limit")
                                        && !found.get("message").asText().contains("time limit")));
    }

    static Extreme manyErrors(String name, int errors, Supplier<Map<String, Object>> bundle) {
        return new Extreme(
                name,
                "/v1/check",
                bundle::get,
                reply -> reply.at("/complete").equals("true")
                        && reply.json().path("diagnostics").size() == 1000
                        && reply.at("/omitted").equals(Integer.toString(errors - 1000)));
    }

    /** The source fits the first target and not the second, and the reasons and the witness are short. */
    static Extreme related(
            String name,
            String language,
            Supplier<String> declarations,
            String source,
            String fits,
            String doesNotFit) {
        List<Object> pairs =
                List.of(Map.of("source", source, "target", fits), Map.of("source", source, "target", doesNotFit));
        return new Extreme(
                name,
                "/v1/assignability",
                () -> Map.of("language", language, "declarations", declarations.get(), "pairs", pairs),
                reply -> reply.json().findValuesAsText("verdict").equals(List.of("assignable", "not-assignable"))
                        && reply.text().length() < LONGEST_ANSWER);
    }

    static Extreme tooLarge(String name, Supplier<Object> body) {
        return new Extreme(
                name, "/v1/check", body, reply -> reply.at("/limit/name").equals("maxBodyBytes"));
    }

    @Override
    public String toString() {
        return name;
    }
}
