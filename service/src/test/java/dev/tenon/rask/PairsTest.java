package dev.tenon.rask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import dev.tenon.language.PairResult;
import dev.tenon.testing.Checks;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a refused pair comes with. */
class PairsTest {
    private static final String DECLARATIONS = """
            struct Dog { age: u8, name: string = "" }
            struct Pair<A, B> { first: A, second: B }
            struct Sealed { private key: i32 }
            enum List { Next(i32, List), End }
            trait Pet { func name(self) -> string }
            type Id = u64
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            i64; i32; integer-range; 2147483648
            i8; u64; integer-range; -1
            f32; f64; number-kind; 0.5f32
            string?; string; unwrap; none
            i32?; i64?; invariance; [0i32].first()
            Vec<string>; Vec<char>; different-types; [""]
            Vec<i32>; Vec<i64>; invariance; Vec<i32>.new()
            (bool, u16); (bool, u8); integer-range; (true, 256)
            (i32, i32); (i32, i32, i32); arity; (0, 0)
            Dog; any Pet; trait; Dog { age: 0 }
            Pair<bool, Dog>; Pair<bool, Id>; new-type; Pair { first: true, second: Dog { age: 0 } }
            Id; u64; new-type; Id(0)
            List; Dog; different-types; List.End
            i32 or (IoError | ParseError); i32 or IoError; error-set; Err(ParseError.Empty)
            i32; i32 or IoError; wrap; 0
            func(i64) -> bool; func(i32) -> bool; integer-range; |p0: i64| true
            Mutex<i32>; i32; different-types; Mutex<i32>.new(0)
            """)
    void aWitnessFitsTheSourceAndNotTheTarget(String source, String target, String cause, String witness) {
        PairResult result = Checks.relate("rask", DECLARATIONS, source, target);
        assertThat(result.reasons()).last().extracting(Reason::rule).isEqualTo(cause);
        assertThat(result.witness()).isEqualTo(witness);
        assertThat(errorsOf(source, witness)).isEmpty();
        assertThat(errorsOf(target, witness)).hasSize(1);
    }

    private static List<Diagnostic> errorsOf(String type, String value) {
        return Checks.check("a.rk", DECLARATIONS + "func main() { mut w: " + type + " = " + value + " }")
                .findings()
                .diagnostics();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Sealed; Dog", "any Pet; Dog", "(i32, i32); (i64, i64)", "*u8; *i8"})
    void thereIsNoWitnessWhereNoneCanBeWritten(String source, String target) {
        PairResult result = Checks.relate("rask", DECLARATIONS, source, target);
        assertThat(result.verdict()).isEqualTo(PairResult.Verdict.NOT_ASSIGNABLE);
        assertThat(result.witness()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Set<i32>; i32", "i32; Vec<AtomicU8>", "Far; Far"})
    void whatIsUnsupportedIsUndecided(String source, String target) {
        PairResult result = Checks.relate("rask", "import elsewhere.Far", source, target);
        assertThat(result.verdict()).isEqualTo(PairResult.Verdict.UNDECIDED);
        assertThat(result.diagnostics()).isNotEmpty().allMatch(Diagnostic::isIncomplete);
    }
}
