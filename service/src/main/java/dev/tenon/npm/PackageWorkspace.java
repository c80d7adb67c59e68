package dev.tenon.npm;

import dev.tenon.archive.StoredFile;
import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A project as if its packages were installed. What the project itself holds wins. A package is fetched when something
 * inside it is first asked for, and nothing waits for that: it looks like an empty package, so that a resolver goes on
 * to the next import and not to a fallback. If {@link #isSettled} is false afterwards, the reading is done again over a
 * new instance, once the downloads have ended.
 */
public final class PackageWorkspace implements Workspace {
    private static final String MODULES = "node_modules";

    private static final Pattern FILE_NAME = Pattern.compile("\\.(?:[cm]?ts|[tj]sx|[cm]js|json|luax?|lnx)$");

    private final Workspace project;
    private final Installations installations;
    private final @Nullable Downloads downloads;

    /** What stands at each {@code node_modules/name} that was asked for, and at the home of each package. */
    private final Map<String, Slot> slots = new HashMap<>();

    /** The folders on the way to a package's home. */
    private final Set<String> scaffolding = new HashSet<>();

    private final Set<Release> read = new TreeSet<>();
    private final Map<String, String> unavailable = new TreeMap<>();
    private boolean isSettled = true;

    /** Neither of the first two means nothing, or while {@code isPending} what is not known yet. */
    private record Slot(
            @Nullable Installed installed, @Nullable Installation installation, boolean isPending) {
        static final Slot EMPTY = new Slot(null, null, false);
        static final Slot PENDING = new Slot(null, null, true);
    }

    /** A path inside a package. The tarball is null while it is on its way. */
    private record Inside(
            Installed.@Nullable Fetched owner, @Nullable Tarball tarball, String path) {}

    /**
     * @param paths those of the project's own files
     * @param packages ranges or versions that the request names
     * @param downloads null to link the project's workspaces and fetch nothing
     */
    public PackageWorkspace(
            Workspace project,
            List<String> paths,
            Map<String, List<String>> packages,
            @Nullable Downloads downloads,
            Budget budget) {
        this.project = project;
        this.downloads = downloads;
        this.installations = new Installations(new FileTree(project, budget), paths, packages, downloads);
    }

    /** Whether every answer so far was the true one. */
    public boolean isSettled() {
        return isSettled;
    }

    /** Whether anything has been looked for that is, or may be, a package. */
    public boolean wasAskedForAPackage() {
        return !unavailable.isEmpty()
                || slots.values().stream().anyMatch(slot -> slot.isPending() || slot.installed() != null);
    }

    /** The packages of which a file was read. */
    public List<Release> releasesRead() {
        return List.copyOf(read);
    }

    /** Why each package that was needed could not be had, by the name that it is imported under. */
    public Map<String, String> unavailable() {
        return unavailable;
    }

    @Override
    public Kind kindOf(String path) {
        Kind own = project.kindOf(path);
        if (own != Kind.NOTHING || !path.contains(MODULES)) return own;
        if (scaffolding.contains(path) || holderOf(path) != null) return Kind.FOLDER;
        Inside inside = inside(path);
        Kind packed = inside == null ? Kind.NOTHING : kindOf(inside);
        if (packed != Kind.NOTHING) return packed;
        Slot slot = slotAt(path);
        if (slot.installed() == null) return slot.isPending() ? Kind.FOLDER : Kind.NOTHING;
        return slot.installed().home().equals(path) ? Kind.FOLDER : Kind.LINK;
    }

    private static Kind kindOf(Inside inside) {
        if (inside.tarball() != null) return inside.tarball().files().kindOf(inside.path());
        if (inside.path().endsWith(".d.ts")
                || inside.path().endsWith(".d.mts")
                || inside.path().endsWith(".json")) return Kind.FILE;
        return inside.path().contains(MODULES) ? Kind.NOTHING : Kind.FOLDER;
    }

    @Override
    public @Nullable SourceFile read(String path) {
        if (!path.contains(MODULES) || project.kindOf(path) != Kind.NOTHING) return project.read(path);
        Inside inside = inside(path);
        if (inside == null || kindOf(inside) != Kind.FILE) return null;
        if (inside.owner() == null || inside.tarball() == null)
            return new SourceFile(path, path.endsWith(".json") ? "{}" : "");
        StoredFile file = Objects.requireNonNull(inside.tarball().files().stored(inside.path()));
        if (!file.hasContent()) {
            Inside whole = open(inside.owner(), inside.path(), true);
            file = whole == null || whole.tarball() == null
                    ? null
                    : whole.tarball().files().stored(inside.path());
        }
        read.add(inside.owner().release());
        if (file != null && file.size() > StoredFile.LARGEST) {
            unavailable.putIfAbsent(inside.owner().release().name(), "one of its files is too large to be read");
            file = null;
        }
        return new SourceFile(path, file == null ? "" : file.decode(path).content());
    }

    @Override
    public List<Entry> list(String folder) {
        boolean isOwn = folder.isEmpty() || project.kindOf(folder) == Kind.FOLDER;
        List<Entry> own = isOwn ? project.list(folder) : List.of();
        if (!folder.contains(MODULES)) return own;
        String holder = holderOf(folder);
        Installations.Site site = holder == null ? null : installations.at(holder);
        if (site == null) {
            Inside inside = isOwn ? null : inside(folder);
            return inside == null || inside.tarball() == null
                    ? own
                    : inside.tarball().files().list(inside.path());
        }
        String scope = BundlePaths.nameOf(folder).equals(MODULES) ? "" : BundlePaths.nameOf(folder) + "/";
        Map<String, Entry> entries = new TreeMap<>();
        for (String name : site.installation().namesIn(site.member())) {
            if (!name.startsWith(scope) || !Release.isName(name)) continue;
            String child = name.substring(scope.length()).split("/", 2)[0];
            Kind kind = kindOf(folder + "/" + child);
            if (kind != Kind.NOTHING) entries.put(child, new Entry(child, kind));
        }
        for (Entry entry : own) entries.put(entry.name(), entry);
        return new ArrayList<>(entries.values());
    }

    @Override
    public @Nullable String locate(String outside) {
        return project.locate(outside);
    }

    @Override
    public @Nullable String targetOf(String link) {
        Installed installed = slots.getOrDefault(link, Slot.EMPTY).installed();
        return installed == null ? project.targetOf(link) : installed.home();
    }

    /** The project's folder or the package whose {@code node_modules}, or a scope in that, a path is. */
    private @Nullable String holderOf(String path) {
        String modules = BundlePaths.nameOf(path).startsWith("@") ? BundlePaths.folderOf(path) : path;
        if (!BundlePaths.nameOf(modules).equals(MODULES)) return null;
        String holder = BundlePaths.folderOf(modules);
        return packageAt(holder) != null || installations.at(holder) != null ? holder : null;
    }

    private Installed.@Nullable Fetched packageAt(String home) {
        return slots.getOrDefault(home, Slot.EMPTY).installed() instanceof Installed.Fetched fetched
                        && fetched.home().equals(home)
                ? fetched
                : null;
    }

    private Slot slotAt(String path) {
        Slot known = slots.get(path);
        if (known != null) return known;
        String holder = holderOf(BundlePaths.folderOf(path));
        if (holder == null) return Slot.EMPTY;
        String name = path.substring(BundlePaths.join(holder, MODULES).length() + 1);
        Slot slot = Release.isName(name) ? fill(holder, name) : Slot.EMPTY;
        slots.put(path, slot);
        if (slot.installed() instanceof Installed.Fetched fetched) {
            slots.put(fetched.home(), slot);
            for (String above = BundlePaths.folderOf(fetched.home());
                    above.contains(MODULES);
                    above = BundlePaths.folderOf(above)) {
                if (!slots.containsKey(above)) scaffolding.add(above);
            }
        }
        return slot;
    }

    private Slot fill(String holder, String name) {
        Installed.Fetched owner = packageAt(holder);
        try {
            if (owner != null) {
                Installation installation = Objects.requireNonNull(
                        Objects.requireNonNull(slots.get(holder)).installation());
                return new Slot(installation.find(owner, name), installation, false);
            }
            Installations.Site site = Objects.requireNonNull(installations.at(holder));
            return new Slot(
                    site.installation().find(site.member(), name, isProbe(holder, name)), site.installation(), false);
        } catch (Pending pending) {
            isSettled = false;
            return Slot.PENDING;
        } catch (Unavailable failure) {
            unavailable.putIfAbsent(name, String.valueOf(failure.getMessage()));
            return Slot.EMPTY;
        }
    }

    /** A resolver looks for a file {@code x.ts} before the folder {@code x}, and for {@code x.js} after it. */
    private boolean isProbe(String holder, String name) {
        if (!name.endsWith(".js")) return FILE_NAME.matcher(name).find();
        return slots.containsKey(
                BundlePaths.join(holder, MODULES + "/" + name.substring(0, name.length() - ".js".length())));
    }

    /** The innermost package that holds a path. Its parents have been asked for, so its slot is filled. */
    private @Nullable Inside inside(String path) {
        for (String home = BundlePaths.folderOf(path); home.contains(MODULES); home = BundlePaths.folderOf(home)) {
            String rest = path.substring(home.length() + 1);
            if (slots.getOrDefault(home, Slot.EMPTY).isPending()) return new Inside(null, null, rest);
            Installed.Fetched owner = packageAt(home);
            if (owner != null) return open(owner, rest, false);
        }
        return null;
    }

    private @Nullable Inside open(Installed.Fetched owner, String path, boolean withScripts) {
        try {
            return new Inside(
                    owner,
                    Objects.requireNonNull(downloads).tarball(owner.release(), owner.integrity(), withScripts),
                    path);
        } catch (Pending pending) {
            isSettled = false;
            return new Inside(owner, null, path);
        } catch (Unavailable failure) {
            String name = owner.home().substring(owner.home().lastIndexOf(MODULES + "/") + MODULES.length() + 1);
            unavailable.putIfAbsent(
                    name, failure.getMessage() + " (version " + owner.release().version() + ")");
            return null;
        }
    }
}
