package dev.tenon.source;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A workspace with its links followed. It remembers what it found, so one thread uses it, for one request. */
public final class FileTree {
    private static final int BYTES_PER_PATH = 120;

    /**
     * What a path leads to.
     *
     * @param brokenLink the link on the way that loops or leads to nothing
     */
    private record Place(
            String real, Workspace.Kind kind, @Nullable String brokenLink) {}

    private final Workspace workspace;
    private final Budget budget;
    private final Map<String, Place> places = new HashMap<>();
    private final Set<String> following = new HashSet<>();

    public FileTree(Workspace workspace, Budget budget) {
        this.workspace = workspace;
        this.budget = budget;
        places.put("", new Place("", Workspace.Kind.FOLDER, null));
    }

    public boolean isFile(String path) {
        return at(path).kind == Workspace.Kind.FILE;
    }

    public boolean isFolder(String path) {
        return at(path).kind == Workspace.Kind.FOLDER;
    }

    /** The path without links. What does not exist is kept as it is written. */
    public String realPath(String path) {
        return at(path).real;
    }

    /** A path that climbs above the root may come down into it again, and is then given its usual name. */
    public String canonical(String path) {
        return path.startsWith("..") ? realPath(path) : path;
    }

    /** The link on the way to a path that loops or leads to nothing, if there is one. */
    public @Nullable String brokenLink(String path) {
        return at(path).brokenLink;
    }

    /** The file under the name by which it is asked for. */
    public @Nullable SourceFile read(String path) {
        Place place = at(path);
        SourceFile file = place.kind == Workspace.Kind.FILE ? workspace.read(place.real) : null;
        return file == null || place.real.equals(path) ? file : new SourceFile(path, file.text());
    }

    /** What a folder holds. A link is given as what it leads to. */
    public List<Workspace.Entry> list(String folder) {
        if (!isFolder(folder)) return List.of();
        List<Workspace.Entry> entries = new ArrayList<>(workspace.list(realPath(folder)));
        budget.spend(entries.size());
        entries.replaceAll(entry -> entry.kind() == Workspace.Kind.LINK
                ? new Workspace.Entry(entry.name(), at(BundlePaths.join(folder, entry.name())).kind)
                : entry);
        return entries;
    }

    /** A folder and each one above it, as far as the workspace goes. */
    public List<String> upwardsFrom(String folder) {
        List<String> folders = new ArrayList<>();
        for (String at = folder;
                !at.startsWith("..") || !at.endsWith("..") || isFolder(at);
                at = BundlePaths.parentOf(at)) {
            budget.spend();
            folders.add(at);
        }
        return folders;
    }

    private Place at(String path) {
        budget.spend(1L + path.length() / 16);
        Place place = places.get(path);
        if (place != null) return place;
        budget.enter();
        Place folder = at(BundlePaths.folderOf(path));
        String real = folder.real.equals(BundlePaths.folderOf(path))
                ? path
                : BundlePaths.resolve(folder.real, BundlePaths.nameOf(path));
        Workspace.Kind kind = folder.kind == Workspace.Kind.FOLDER ? workspace.kindOf(real) : Workspace.Kind.NOTHING;
        place = kind == Workspace.Kind.LINK ? follow(real) : new Place(real, kind, folder.brokenLink);
        budget.leave();
        budget.retain((long) BYTES_PER_PATH + path.length());
        places.put(path, place);
        return place;
    }

    private Place follow(String link) {
        Place broken = new Place(link, Workspace.Kind.NOTHING, link);
        String target = workspace.targetOf(link);
        if (target == null || !following.add(link)) return broken;
        try {
            Place reached = at(target);
            return reached.kind == Workspace.Kind.NOTHING ? broken : reached;
        } finally {
            following.remove(link);
        }
    }
}
