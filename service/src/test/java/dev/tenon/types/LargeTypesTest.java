package dev.tenon.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.language.Change;
import dev.tenon.language.PairResult;
import dev.tenon.testing.Checks;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An explanation stays short however large its types are. */
class LargeTypesTest {
    private static String doubling(String name, String leaf) {
        return "type " + name + "0 = " + leaf + "\n"
                + IntStream.rangeClosed(1, 60)
                        .mapToObj(
                                i -> "type %s%d = { l: %s%d, r: %s%d }\n".formatted(name, i, name, i - 1, name, i - 1))
                        .collect(Collectors.joining());
    }

    private static String literals(int count) {
        return IntStream.range(0, count).mapToObj(i -> "\"k" + i + "\"").collect(Collectors.joining(" | "));
    }

    @ParameterizedTest
    @EnumSource
    void aliasesThatDoubleSixtyTimes(Dialect dialect) {
        PairResult result =
                Checks.relate(dialect.language, doubling("A", "number") + doubling("B", "string"), "A60", "B60");
        assertThat(result.reasons()).hasSize(8).last().satisfies(cause -> {
            assertThat(cause.at()).isEqualTo(".l".repeat(60));
            assertThat(cause.message()).isEqualTo("'l' is 'number', but must be 'string'");
        });
        assertThat(result.witness()).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aUnionOfTwentyThousand(Dialect dialect) {
        PairResult result = Checks.relate(dialect.language, "", literals(20_000), literals(19_999));
        assertThat(result.witness()).isEqualTo("\"k19999\"");
        assertThat(result.reasons().get(0).target()).hasSizeLessThan(150).endsWith(" more");
    }

    @ParameterizedTest
    @EnumSource
    void aVeryLongName(Dialect dialect) {
        String name = "x".repeat(200_000);
        PairResult result = Checks.relate(dialect.language, "", "{ " + name + ": string }", "{ " + name + ": number }");
        assertThat(result.reasons())
                .singleElement()
                .satisfies(cause -> assertThat(cause.at() + cause.message()).hasSizeLessThan(300));
        assertThat(result.witness()).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aChangeUnderAliasesThatDouble(Dialect dialect) {
        String export = "export declare const value: A60";
        CompatibilityAnswer answer =
                Checks.compare(dialect.path, doubling("A", "number") + export, doubling("A", "string") + export);
        assertThat(answer.complete()).isTrue();
        assertThat(answer.changes())
                .singleElement()
                .satisfies(change -> assertThat(change.message()).endsWith("changed from 'number' to 'string'"));
    }

    @ParameterizedTest
    @EnumSource
    void aNewMemberOfAUnionOfTwentyThousand(Dialect dialect) {
        CompatibilityAnswer answer = Checks.compare(
                dialect.path, "export type Key = " + literals(19_999), "export type Key = " + literals(20_000));
        assertThat(answer.changes()).extracting(Change::message).containsExactly("'Key' may now be '\"k19999\"'");
    }
}
