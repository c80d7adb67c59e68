package dev.tenon.engine;

import dev.tenon.budget.Budget;
import dev.tenon.language.Caches;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Language;
import dev.tenon.language.Reach;
import dev.tenon.language.Selection;
import dev.tenon.language.Side;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.RecordingWorkspace;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a bundle of what the languages read from a workspace, such as a disk. */
public final class Gathering {
    private final Languages languages;
    private final Caches caches;

    /** What it parses goes into the caches, so a check that shares them parses nothing twice. */
    public Gathering(Languages languages, Caches caches) {
        this.languages = languages;
        this.caches = caches;
    }

    /** The files of a request, refused as a check refuses them. The pointer names their field. */
    public static Bundle bundleOf(List<InputFile> files, String pointer, Limits limits) {
        return Inputs.bundle(files, pointer, limits);
    }

    /**
     * The thread needs a stack of {@link Budget#STACK_BYTES}. If the budget runs out, that is thrown.
     *
     * @param offered the paths of the sources and configurations to start from
     * @param byProjects true for a check, where configurations pick the files; false where all the sources count
     */
    public Bundle gather(
            Workspace workspace,
            List<String> offered,
            boolean byProjects,
            Selection selection,
            Map<String, Object> options,
            Budget budget) {
        RecordingWorkspace recording = new RecordingWorkspace(workspace);
        Map<Language, List<String>> sources = languages.sortPaths(offered, selection, options);
        for (String path : offered) {
            if (languages.isConfiguration(path)) recording.read(path);
        }
        String named = selection.language();
        for (Language language : named == null ? languages.all() : List.of(languages.named(named))) {
            language.reach(
                    recording,
                    new Reach(
                            sources.getOrDefault(language, List.of()),
                            offered,
                            byProjects,
                            selection,
                            Inputs.optionsFor(language, options),
                            budget,
                            caches));
        }
        return recording.recorded();
    }

    /**
     * What a comparison reads of one version, on the same terms.
     *
     * @param entry null to find it
     */
    public Bundle gatherApi(
            Workspace workspace,
            List<String> offered,
            @Nullable String entry,
            Side side,
            Selection selection,
            Map<String, Object> options,
            Budget budget) {
        RecordingWorkspace recording = new RecordingWorkspace(workspace);
        EntryPoint found = entry == null
                ? EntryPoint.find(recording, offered, side.field(), languages, selection.language())
                : EntryPoint.named(BundlePaths.normalize(entry), "entry", languages, selection.language());
        SourceFile file = new FileTree(recording, budget).read(found.path());
        if (file == null)
            throw new InvalidRequest(
                    "/entry",
                    "the entry " + Wording.quote(found.path()) + " is not among the files"
                            + Wording.hint(found.path(), offered));
        Language language = found.language();
        for (String path : offered) {
            if (languages.isConfiguration(path)) recording.read(path);
        }
        List<String> sources = languages.sortPaths(offered, selection, options).getOrDefault(language, List.of());
        language.reachApi(
                recording,
                new Reach(sources, offered, false, selection, Inputs.optionsFor(language, options), budget, caches),
                file,
                side);
        return recording.recorded();
    }
}
