package dev.tenon.cli;

import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.Languages;
import dev.tenon.intake.Demand;
import dev.tenon.intake.Gathered;
import dev.tenon.intake.PreparedComparison;
import dev.tenon.intake.Repository;
import dev.tenon.language.Side;
import dev.tenon.npm.Unavailable;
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

@Command(name = "compat", description = "Compares two versions of a library, and says what to release.")
final class CompatCommand extends AskingCommand {
    private static final String NPM = "npm:";
    private static final String GIT = "git:";

    @Parameters(
            index = "0",
            paramLabel = "BEFORE",
            description = "The earlier version: a folder, an entry file, a git ref, or npm:name@version.")
    String before = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "AFTER",
            description = "The later version; the working folder by default.")
    String after = ".";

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

    @Option(
            names = "--fail-on",
            paramLabel = "<what>",
            description =
                    "breaking (the default): any change that could break a consumer; or likely: only one that breaks ordinary use.")
    CompatibilityRequest.FailOn failOn = CompatibilityRequest.FailOn.BREAKING;

    CompatCommand(Environment environment) {
        super(environment);
    }

    @Override
    Question question(Languages languages) {
        CompatibilityRequest asked = new CompatibilityRequest(
                unread(before),
                unread(after),
                entry,
                language,
                languageOptions(),
                CompatibilityRequest.rules(ignore, skipTags, sealed),
                failOn);
        PreparedComparison comparison = PreparedComparison.of(
                asked,
                gather(before, after, PreparedComparison.demandOf(asked, Side.BEFORE, bytes -> {}), languages),
                gather(after, before, PreparedComparison.demandOf(asked, Side.AFTER, bytes -> {}), languages));
        CompatibilityRequest request = comparison.request();
        return new Question(
                "Comparing " + request.after().files().size() + " files",
                "compatibility",
                "",
                Format.ofChanges(),
                json -> RequestWriter.write(json, request),
                (checker, renderer) -> renderer.render(request, comparison.run(checker)));
    }

    /** Null for an argument that names no git ref. A file or a folder of that name comes first. */
    private @Nullable String refOf(String name) {
        if (name.startsWith(NPM) || (!name.startsWith(GIT) && environment.exists(name))) return null;
        String ref = name.startsWith(GIT) ? name.substring(GIT.length()) : name;
        if (GitVersions.isRef(environment.folder(), ref)) return ref;
        throw new UsageError(
                "there is no " + (name.startsWith(GIT) ? "" : "file, folder or ") + "git ref '" + ref + "'");
    }

    /** A version's paths are relative to its own folder, and are shown under the name by which it was given. */
    private CompatibilityRequest.Version unread(String name) {
        if (name.startsWith(NPM) || refOf(name) != null) return new CompatibilityRequest.Version(List.of(), null, name);
        Path path = environment.existing(name);
        return new CompatibilityRequest.Version(
                List.of(),
                Files.isDirectory(path) ? null : String.valueOf(path.getFileName()),
                environment.nameOf(folderOf(path)));
    }

    private Gathered gather(String name, String otherName, Demand demand, Languages languages) {
        if (name.startsWith(NPM)) return published(name.substring(NPM.length()), demand, languages);
        Gatherer gatherer = gatherer(languages);
        String ref = refOf(name);
        Repository repository = ref != null
                ? new GitVersions(environment.folder())
                        .at(ref, gatherer.intake().kinds())
                : onDisk(environment.existing(name), otherName, gatherer);
        return gatherer.await(run -> run.gather(repository, demand));
    }

    private Gathered published(String specifier, Demand demand, Languages languages) {
        try {
            return gatherer(languages, npm.orOfNpm(environment, specifier))
                    .await(run -> run.published(specifier, "/package")
                            .thenCompose(repository -> run.gather(repository, demand)));
        } catch (Unavailable cause) {
            throw new UsageError("the package '" + specifier + "' could not be had: " + cause.getMessage());
        }
    }

    private Repository onDisk(Path path, String otherName, Gatherer gatherer) {
        List<Path> sources =
                new ArrayList<>(gatherer.sources(List.of(path.endsWith("package.json") ? folderOf(path) : path)));
        boolean besideRef = refOf(otherName) != null;
        // A release is often unpacked inside the project that it is compared with.
        Path other = besideRef || otherName.startsWith(NPM) ? path : environment.existing(otherName);
        if (!path.startsWith(other) && Files.isDirectory(other)) sources.removeIf(source -> source.startsWith(other));
        Repository repository = gatherer.filesOf(folderOf(path), sources);
        return besideRef && path.equals(environment.folder())
                ? new GitVersions(path).withoutBuild(repository)
                : repository;
    }

    private static Path folderOf(Path path) {
        return Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
    }
}
