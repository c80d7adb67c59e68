package dev.tenon.cli;

import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.language.Language;
import dev.tenon.report.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "assignable",
        description =
                "Tells whether one type fits another, and if not, why. The language is that of the declarations, or TypeScript.")
final class AssignableCommand extends AskingCommand {
    @Parameters(index = "0", paramLabel = "SOURCE", description = "The type of the value.")
    String source = "";

    @Parameters(index = "1", paramLabel = "TARGET", description = "The type that it should fit.")
    String target = "";

    @Option(
            names = {"-d", "--declarations"},
            paramLabel = "<file>",
            description = "A file whose top-level names the types may use.")
    @Nullable
    String declarations;

    @Option(
            names = {"-t", "--type-parameters"},
            paramLabel = "<list>",
            description = "Abstract parameters in scope, such as 'T extends string'.")
    String typeParameters = "";

    AssignableCommand(Environment environment) {
        super(environment);
    }

    @Override
    Question question(Languages languages) {
        String name = "typescript";
        String text = "";
        List<InputFile> imported = List.of();
        if (declarations != null) {
            Path file = environment.existing(declarations);
            String path = String.valueOf(file.getFileName());
            text = Disk.read(file, declarations).content();
            imported = gatherer(languages).gather(Objects.requireNonNull(file.getParent()), List.of(file)).stream()
                    .filter(each -> !each.path().equals(path))
                    .toList();
            Language ofFile = languages.ofPath(path);
            if (ofFile != null) name = ofFile.name();
        }
        AssignabilityRequest request = new AssignabilityRequest(
                Objects.requireNonNullElse(language, name),
                text,
                imported,
                typeParameters,
                List.of(new AssignabilityRequest.TypePair(source, target)),
                languageOptions());
        return new Question(
                "Comparing the types",
                "assignability",
                "",
                Format.ofPairs(),
                json -> RequestWriter.write(json, request),
                (checker, renderer) -> renderer.render(request, checker.relate(request)));
    }
}
