import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.AssignabilityRequest.TypePair;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Tenon;
import dev.tenon.language.PairResult;
import java.util.List;

/** Checks a file and a pair of types in this process. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) {
        try (Tenon tenon = Tenon.start()) {
            InputFile file = InputFile.of("main.luax", "const retries: number = \"three\"");
            for (Diagnostic found : tenon.check(CheckRequest.of(List.of(file))).diagnostics()) {
                System.out.println("line " + found.span().startPosition().line() + ": " + found.message());
            }

            List<TypePair> pairs = List.of(new TypePair("[string?]", "string[]"));
            PairResult result = tenon.relate(AssignabilityRequest.of("typescript", "", pairs))
                    .results()
                    .get(0);
            System.out.println(result.verdict() + ", as shown by " + result.witness());
        }
    }
}
