package dev.tenon.intake;

import dev.tenon.budget.Budget;
import dev.tenon.language.Selection;
import dev.tenon.patch.Changes;
import dev.tenon.patch.EarlierVersion;
import dev.tenon.patch.Patch;
import dev.tenon.source.Bundle;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * A repository as it was before a patch.
 *
 * @param selection the request's, by the paths of that time
 * @param isEmpty whether all that the request selects is new
 */
record Baseline(Repository repository, Selection selection, Changes changes, boolean isEmpty) {
    static Baseline of(Repository current, Selection selection, Patch patch, FileKinds kinds, Budget budget) {
        EarlierVersion earlier = EarlierVersion.of(current.files(), patch, kinds::isSource, budget);
        Changes changes = earlier.changes();
        List<String> projects = earlierPaths(selection.projects(), earlier);
        List<String> only = earlierPaths(selection.only(), earlier);
        boolean isEmpty = (projects.isEmpty() && !selection.projects().isEmpty())
                || (only.isEmpty() && !selection.only().isEmpty());
        Set<String> offered = new TreeSet<>(earlierPaths(current.offered(), earlier));
        for (String path : changes.deletedPaths()) {
            boolean isSelected = only.isEmpty() || only.stream().anyMatch(folder -> path.startsWith(folder + "/"));
            if (kinds.isOffered(path) && (isSelected || kinds.languages().isConfiguration(path))) offered.add(path);
        }
        Workspace files = current.files() instanceof Bundle bundle ? copy(bundle, earlier) : earlier;
        return new Baseline(
                new Repository(current.origin(), files, List.copyOf(offered), current.encodings()),
                new Selection(selection.language(), projects, only),
                changes,
                isEmpty);
    }

    private static List<String> earlierPaths(List<String> paths, EarlierVersion earlier) {
        return paths.stream()
                .map(earlier.changes()::oldPathOf)
                .filter(Objects::nonNull)
                .filter(path -> path.isEmpty() || earlier.kindOf(path) != Workspace.Kind.NOTHING)
                .toList();
    }

    private static Bundle copy(Bundle current, EarlierVersion earlier) {
        List<String> paths = new ArrayList<>(current.paths());
        current.links().forEach(link -> paths.add(link.path()));
        List<SourceFile> files = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (String path : earlier.pathsOf(paths)) {
            SourceFile file = earlier.read(path);
            if (file != null) files.add(file);
            else links.add(Link.to(path, earlier.targetOf(path)));
        }
        return new Bundle(files, links);
    }
}
