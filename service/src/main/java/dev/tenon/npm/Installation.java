package dev.tenon.npm;

import dev.tenon.source.BundlePaths;
import dev.tenon.source.Digests;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What an install would put under each {@code node_modules} of one monorepo, worked out a name at a time. npm's lock file
 * gives each package its place. Otherwise a package that the root declares stands at the top, and every other in a
 * store that links lead to, so that no place depends on what was asked first.
 */
final class Installation {
    private static final String STORE = "node_modules/.store";

    private final Monorepo monorepo;
    private final LockFile lock;
    private final Wishes wishes;
    private final @Nullable Downloads downloads;
    private final Map<String, Map<String, Dependency>> declared = new HashMap<>();
    private @Nullable Hoisting hoisting;

    /** With no downloads, only workspaces are linked. */
    Installation(Monorepo monorepo, Wishes wishes, @Nullable Downloads downloads) {
        this.monorepo = monorepo;
        this.wishes = wishes;
        this.downloads = downloads;
        this.lock = downloads == null ? LockFile.NONE : lockOf(monorepo, downloads);
        for (String folder : lock.folders().keySet()) {
            if (monorepo.hasFolder(folder)) monorepo.add(folder);
        }
    }

    private static LockFile lockOf(Monorepo monorepo, Downloads downloads) {
        for (String name : LockFile.NAMES) {
            String text = monorepo.text("", name);
            if (!text.isBlank()) return downloads.lockFile(name, text);
        }
        return LockFile.NONE;
    }

    Monorepo monorepo() {
        return monorepo;
    }

    /** The names in the {@code node_modules} of a member, as far as they are known without a download. */
    Set<String> namesIn(Monorepo.Member member) {
        Set<String> names = new TreeSet<>(declaredBy(member).keySet());
        if (isRoot(member) && downloads != null && lock != LockFile.NONE && showsHoisted())
            names.addAll(hoisting(downloads).names());
        return names;
    }

    /** What a name in the {@code node_modules} of a member leads to. For a probe, only what the member declares counts. */
    @Nullable
    Installed find(Monorepo.Member member, String name, boolean isProbe) {
        Dependency dependency = declaredBy(member).get(name);
        if (dependency != null) return install(dependency, false);
        if (member.manifest().isMalformed() && downloads != null && !isProbe && !BuiltInModules.has(name))
            throw new Unavailable(BundlePaths.join(member.folder(), Manifest.FILE) + " is not valid JSON");
        if (!isRoot(member)) return null;
        Monorepo.Member workspace = monorepo.workspaceNamed(name);
        if (workspace != null && lock.layout() != LockFile.Layout.ISOLATED)
            return new Installed.Local(workspace.folder());
        if (BuiltInModules.has(name) || isProbe) return null;
        if (wishes.takesAnyImport() && lock == LockFile.NONE) return guess(name);
        return showsHoisted() ? hoisted(name) : null;
    }

    /** What a name in a package's own {@code node_modules} leads to. Null leaves it to the folders above. */
    @Nullable
    Installed find(Installed.Fetched owner, String name) {
        if (owner.locked() != null) {
            Dependency dependency = owner.locked().get(name);
            if (dependency != null) return install(dependency, false);
            // pnpm shows packages what it hides from the project.
            return lock.layout() == LockFile.Layout.ISOLATED && !BuiltInModules.has(name) ? hoisted(name) : null;
        }
        if (downloads == null) return null;
        Manifest manifest =
                downloads.tarball(owner.release(), owner.integrity(), false).manifest();
        String specifier = manifest.dependencies().get(name);
        if (specifier == null) {
            boolean isProvided = monorepo.members().stream()
                    .anyMatch(member -> declaredBy(member).containsKey(name));
            specifier = isProvided ? null : manifest.peers().get(name);
        }
        if (specifier == null) return null;
        // The files of the request win.
        boolean isHeld = monorepo.hasFolder("node_modules/" + name)
                && !declaredBy(monorepo.top()).containsKey(name);
        if (isHeld) return null;
        Dependency dependency = Dependency.of(name, specifier);
        boolean isLeftOut = manifest.optional().contains(name)
                && dependency instanceof Dependency.Range range
                && isAbsent(() -> downloads.optionalTarball(
                        new Release(
                                range.name(),
                                downloads
                                        .version(range.name(), range.range(), true)
                                        .number()),
                        null));
        return isLeftOut ? null : install(dependency, true);
    }

    /** As in an install, an optional package that the registry lacks is left out, and that is no failure. */
    private static boolean isAbsent(Runnable lookUp) {
        try {
            lookUp.run();
            return false;
        } catch (Unavailable failure) {
            if (failure.isAbsent()) return true;
            throw failure;
        }
    }

    private boolean showsHoisted() {
        return lock.layout() == LockFile.Layout.HOISTED
                || (lock.layout() == LockFile.Layout.ISOLATED && monorepo.asksForHoisting());
    }

    private @Nullable Installed hoisted(String name) {
        Dependency dependency = downloads == null ? null : hoisting(downloads).find(name);
        return dependency == null ? null : install(dependency, true);
    }

    private Hoisting hoisting(Downloads from) {
        if (hoisting == null)
            hoisting = new Hoisting(
                    monorepo.members().stream().map(this::declaredBy).toList(),
                    lock,
                    monorepo.hasFolder("node_modules") ? null : from);
        return hoisting;
    }

    /** A name that the registry does not know is then an import of nothing, and an ordinary error. */
    private @Nullable Installed guess(String name) {
        if (downloads == null) return null;
        try {
            return placed(new Release(name, downloads.version(name, "", true).number()));
        } catch (Unavailable failure) {
            if (failure.isAbsent()) return null;
            throw failure;
        }
    }

    private static boolean isRoot(Monorepo.Member member) {
        return member.relative().isEmpty();
    }

    private Map<String, Dependency> declaredBy(Monorepo.Member member) {
        Map<String, Dependency> known = declared.get(member.folder());
        if (known != null) return known;
        Map<String, Dependency> dependencies = new TreeMap<>(lock.folders().getOrDefault(member.relative(), Map.of()));
        boolean isGiven = lock.layout() == LockFile.Layout.GIVEN;
        // A lock file that is behind its package.json leaves the rest to the ranges.
        member.manifest().declared(lock == LockFile.NONE).forEach((name, specifier) -> {
            boolean isLocked = isGiven
                    ? isPlacedAbove(member.relative(), name)
                    : dependencies.containsKey(name) && !specifier.startsWith("catalog:");
            if (!isLocked && !(dependencies.get(name) instanceof Dependency.Locked))
                dependencies.put(name, meaningOf(member, name, specifier));
        });
        if (isRoot(member) && monorepo.root().isEmpty())
            wishes.packages()
                    .forEach((name, ranges) ->
                            dependencies.putIfAbsent(name, Dependency.of(name, ranges.get(ranges.size() - 1))));
        declared.put(member.folder(), dependencies);
        return dependencies;
    }

    private boolean isPlacedAbove(String relative, String name) {
        for (String folder = relative; ; folder = BundlePaths.folderOf(folder)) {
            if (lock.folders().getOrDefault(folder, Map.of()).containsKey(name)) return true;
            if (folder.isEmpty()) return false;
        }
    }

    private Dependency meaningOf(Monorepo.Member member, String name, String written) {
        String specifier = written.startsWith("catalog:")
                ? monorepo.inCatalog(written.substring("catalog:".length()), name)
                : written;
        if (specifier == null) return new Dependency.Refused("the catalog has no entry for it");
        if (specifier.startsWith("workspace:"))
            return inWorkspace(member, name, specifier.substring("workspace:".length()));
        String path = specifier.replaceFirst("^(file|link|portal):", "");
        if ((!path.equals(specifier) || path.startsWith(".")) && !path.matches(".*\\.(tgz|tar|gz)"))
            return new Dependency.Folder(BundlePaths.resolve(member.relative(), path));
        Dependency locked = lock.descriptors().get(YarnLock.plain(name + "@" + specifier));
        if (locked != null) return locked;
        Monorepo.Member workspace = monorepo.workspaceNamed(name);
        if (workspace != null
                && (specifier.equals("*")
                        || Ranges.allows(specifier, workspace.manifest().version())))
            return new Dependency.Folder(workspace.relative());
        return lock.fault() == null ? Dependency.of(name, specifier) : new Dependency.Refused(lock.fault());
    }

    /** What follows {@code workspace:} is a range, another name with a range, or a path. */
    private Dependency inWorkspace(Monorepo.Member member, String name, String rest) {
        if (rest.startsWith(".")) return new Dependency.Folder(BundlePaths.resolve(member.relative(), rest));
        String wanted = rest.indexOf('@', 1) > 0 ? Release.nameIn(rest) : name;
        Monorepo.Member workspace = monorepo.workspaceNamed(wanted);
        if (workspace == null && monorepo.top().manifest().name().equals(wanted)) workspace = monorepo.top();
        return workspace != null
                ? new Dependency.Folder(workspace.relative())
                : new Dependency.Refused("no workspace has its name");
    }

    /** As npm does, a package shares the root's version of a dependency where its range allows that. */
    private @Nullable Installed install(Dependency dependency, boolean sharesWithRoot) {
        if (dependency instanceof Dependency.Folder folder) {
            if (monorepo.hasFolder(folder.path())) return new Installed.Local(monorepo.folderAt(folder.path()));
            if (downloads != null) throw new Unavailable("it is a folder that is not among the files");
        }
        if (downloads == null) return null;
        if (dependency instanceof Dependency.Refused refused) throw new Unavailable(refused.cause());
        if (dependency instanceof Dependency.Locked locked) return locked(locked.key());
        Dependency.Range range = overridden((Dependency.Range) dependency);
        if (sharesWithRoot
                && declaredBy(monorepo.top()).get(range.name()) instanceof Dependency.Range atRoot
                && atRoot.name().equals(range.name())) {
            Release shared = release(overridden(atRoot), downloads);
            if (Ranges.allows(range.range(), shared.version())) return placed(shared);
        }
        String key = lockedWithin(range);
        return key != null ? locked(key) : placed(release(range, downloads));
    }

    private Dependency.Range overridden(Dependency.Range range) {
        String override = monorepo.overrideOf(range.name());
        return override != null && Dependency.of(range.name(), override) instanceof Dependency.Range other
                ? other
                : range;
    }

    /** Yarn lists an overridden dependency under the range that took its place. */
    private @Nullable String lockedWithin(Dependency.Range range) {
        return lock.descriptors().get(range.name() + "@" + range.range()) instanceof Dependency.Locked locked
                ? locked.key()
                : null;
    }

    private Release release(Dependency.Range range, Downloads from) {
        String wanted = range.range();
        for (String pinned : wishes.packages().getOrDefault(range.name(), List.of())) {
            if (Ranges.allows(range.range(), pinned)) wanted = pinned;
        }
        return new Release(
                range.name(), from.version(range.name(), wanted, false).number());
    }

    private @Nullable Installed locked(String key) {
        LockFile.Entry entry = lock.entries().get(key);
        if (entry == null || !Release.isName(entry.release().name()))
            throw new Unavailable("its entry in the lock file is malformed");
        Release release = entry.release();
        if (entry.isOptional()
                && downloads != null
                && isAbsent(() -> downloads.optionalTarball(release, entry.integrity()))) return null;
        boolean isAtTop = lock.layout() == LockFile.Layout.HOISTED
                && new Dependency.Locked(key).equals(declaredBy(monorepo.top()).get(release.name()));
        // pnpm has a version once for each set of peers that it is given.
        String peers = key.contains("(")
                ? "_" + Digests.of(List.of(key)).replaceAll("\\W", "").substring(0, 10)
                : "";
        String home = lock.layout() == LockFile.Layout.GIVEN
                ? key
                : isAtTop ? "node_modules/" + release.name() : inStore(release, peers);
        return new Installed.Fetched(monorepo.folderAt(home), release, entry.integrity(), entry.dependencies());
    }

    private Installed placed(Release release) {
        Dependency atRoot = declaredBy(monorepo.top()).get(release.name());
        boolean isAtTop = false;
        if (downloads != null
                && atRoot instanceof Dependency.Range range
                && range.name().equals(release.name())) isAtTop = release.equals(release(overridden(range), downloads));
        else if (downloads != null && atRoot == null && wishes.takesAnyImport() && lock == LockFile.NONE)
            isAtTop = !BuiltInModules.has(release.name())
                    && release.version()
                            .equals(downloads.version(release.name(), "", true).number());
        String home = isAtTop ? "node_modules/" + release.name() : inStore(release, "");
        return new Installed.Fetched(monorepo.folderAt(home), release, null, null);
    }

    private static String inStore(Release release, String suffix) {
        return STORE + "/" + release.toString().replace('/', '+') + suffix + "/node_modules/" + release.name();
    }
}
