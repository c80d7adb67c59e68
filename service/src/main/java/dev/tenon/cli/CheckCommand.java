package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.report.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks files and folders, with the modules and declarations that they import.")
final class CheckCommand extends AskingCommand {
    @Parameters(paramLabel = "PATH", description = "Files or folders; the working folder by default.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--diff",
            paramLabel = "<file>",
            description = "Shows only what is on the lines that this unified diff adds; - is standard input.")
    @Nullable
    String diff;

    CheckCommand(Environment environment) {
        super(environment);
    }

    @Override
    Question question(Languages languages) {
        Path folder = environment.folder();
        List<Path> roots = paths.isEmpty()
                ? List.of(folder)
                : paths.stream().map(folder::resolve).toList();
        List<InputFile> files = new Gatherer(languages, folder, language != null).gather(roots);
        CheckRequest request = new CheckRequest(
                files,
                language,
                languageOptions(),
                List.of(),
                diff == null ? null : UnifiedDiff.addedLines(diffText(diff)));
        return new Question(
                "Checking " + files.size() + " files",
                "check",
                Format.ofChecks(),
                json -> RequestWriter.write(json, request),
                (checker, renderer) -> renderer.render(request, checker.check(request)));
    }

    private String diffText(String name) {
        if (!name.equals("-"))
            return Gatherer.read(environment.folder().resolve(name), name).content();
        try {
            return InputFile.decode(name, environment.in().readAllBytes()).content();
        } catch (IOException failure) {
            throw new UsageError("cannot read standard input: " + failure.getMessage());
        }
    }
}
