package dev.tenon.testing;

import dev.tenon.archive.ArchiveLimits;
import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.Capacity;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Limits;
import dev.tenon.engine.Tenon;
import dev.tenon.intake.Demand;
import dev.tenon.intake.Intake;
import dev.tenon.intake.PreparedCheck;
import dev.tenon.language.PairResult;
import dev.tenon.npm.Registry;
import dev.tenon.npm.RegistrySettings;
import dev.tenon.source.BundlePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Checks a bundle or pairs in this process, for tests. All share one warm {@link Tenon}. */
public final class Checks {
    /** A busy machine must not fail a test, so only steps bound the work. */
    public static final Limits LIMITS = Limits.DEFAULT.withTime(Duration.ofMinutes(5));

    private static final Tenon TENON =
            Tenon.start(Languages.installed(), LIMITS, Capacity.ofThisMachine().withWorkers(1));

    private Checks() {}

    public static Tenon tenon() {
        return TENON;
    }

    /** The arguments are a path, its content, the next path, and so on. */
    public static List<InputFile> files(String... pathsAndContents) {
        List<InputFile> files = new ArrayList<>();
        for (int i = 0; i < pathsAndContents.length; i += 2)
            files.add(InputFile.of(pathsAndContents[i], pathsAndContents[i + 1]));
        return files;
    }

    /** The arguments are a path, its content, the next path, and so on. */
    public static CheckAnswer check(String... pathsAndContents) {
        return TENON.check(CheckRequest.of(files(pathsAndContents)));
    }

    /** Checks with a registry that has no package. */
    public static CheckAnswer withEmptyRegistry(CheckRequest request) {
        try (StubRegistry stub = new StubRegistry();
                Registry registry = new Registry(new RegistrySettings(
                        URI.create(stub.url()),
                        null,
                        List.of(),
                        LIMITS.time(),
                        10,
                        1 << 20,
                        0,
                        ArchiveLimits.DEFAULT))) {
            Intake intake = new Intake(TENON.languages(), registry, null, LIMITS, Budget::unlimited);
            PreparedCheck check = intake.start(Runnable::run)
                    .prepare(
                            intake.repositoryOf(request.files(), "/files"),
                            request,
                            Demand.of(request, Map.of(), bytes -> {}),
                            null)
                    .join();
            return TENON.submit(check.bytes(), check::run).join();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static PairResult relate(String language, String declarations, String source, String target) {
        return TENON.relate(AssignabilityRequest.of(
                        language, declarations, List.of(new AssignabilityRequest.TypePair(source, target))))
                .results()
                .get(0);
    }

    /** Compares two versions of a library of one file. */
    public static CompatibilityAnswer compare(String path, String before, String after) {
        return TENON.compare(CompatibilityRequest.of(files(path, before), files(path, after)));
    }

    /** Each diagnostic as {@code path:line code}. */
    public static List<String> places(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> each.span().file().path() + ":"
                        + each.span().startPosition().line() + " " + each.code().id())
                .toList();
    }

    /** The files after a fix. */
    public static List<InputFile> apply(Fix fix, List<InputFile> files) {
        List<InputFile> mended = new ArrayList<>();
        for (InputFile file : files) {
            StringBuilder text = new StringBuilder(file.content());
            List<Edit> edits = new ArrayList<>(fix.edits());
            edits.sort(Comparator.comparing(Edit::span));
            Collections.reverse(edits);
            for (Edit edit : edits) {
                if (edit.span().file().path().equals(BundlePaths.normalize(file.path())))
                    text.replace(edit.span().start(), edit.span().end(), edit.text());
            }
            mended.add(InputFile.of(file.path(), text.toString()));
        }
        return mended;
    }
}
