package dev.tenon.cli;

import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.report.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compat", description = "Finds the breaking changes between two versions of a library.")
final class CompatCommand extends AskingCommand {
    @Parameters(index = "0", paramLabel = "BEFORE", description = "The earlier version: its folder, or its entry file.")
    String before = "";

    @Parameters(index = "1", paramLabel = "AFTER", description = "The later version.")
    String after = "";

    @Option(
            names = "--entry",
            paramLabel = "<path>",
            description = "The entry inside both folders, where no package.json names it.")
    @Nullable
    String entry;

    @Option(names = "--ignore", split = ",", paramLabel = "<export>", description = "Exports to leave out.")
    Set<String> ignore = new LinkedHashSet<>();

    @Option(
            names = "--skip-tags",
            split = ",",
            paramLabel = "<tag>",
            description = "Leaves out what has these doc-comment tags, such as internal,beta.")
    Set<String> skipTags = new LinkedHashSet<>();

    @Option(names = "--sealed", split = ",", paramLabel = "<type>", description = "Types that consumers only receive.")
    Set<String> sealed = new LinkedHashSet<>();

    CompatCommand(Environment environment) {
        super(environment);
    }

    @Override
    Question question(Languages languages) {
        CompatibilityRequest request = new CompatibilityRequest(
                version(before, after, languages),
                version(after, before, languages),
                entry,
                language,
                languageOptions(),
                CompatibilityRequest.rules(ignore, skipTags, sealed));
        return new Question(
                "Comparing " + request.after().files().size() + " files",
                "compatibility",
                environment.nameOf(folderOf(environment.existing(after))),
                Format.ofChanges(),
                json -> RequestWriter.write(json, request),
                (checker, renderer) -> renderer.render(request, checker.compare(request)));
    }

    /** Paths are relative to the version's own folder, so that both versions use the same ones. */
    private CompatibilityRequest.Version version(String name, String otherName, Languages languages) {
        Path path = environment.existing(name);
        boolean isFolder = Files.isDirectory(path);
        Gatherer gatherer = gatherer(languages);
        List<Path> sources = new ArrayList<>(gatherer.sources(List.of(path)));
        // A release is often unpacked inside the project that it is compared with.
        Path other = environment.existing(otherName);
        if (!path.startsWith(other) && Files.isDirectory(other)) sources.removeIf(source -> source.startsWith(other));
        List<InputFile> files = gatherer.gather(folderOf(path), sources);
        return new CompatibilityRequest.Version(files, isFolder ? null : String.valueOf(path.getFileName()));
    }

    private static Path folderOf(Path path) {
        return Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
    }
}
