package dev.tenon.cli;

import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.intake.FileKinds;
import dev.tenon.intake.Repository;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Workspace;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The working folder as git has it at some ref, and as it is now, on equal terms. */
final class GitVersions {
    private static final Set<String> OUTPUT_FOLDERS =
            Set.of("dist", "build", "lib", "out", "es", "esm", "cjs", "types", "typings");

    private final Path folder;
    private final Git git;
    private final Set<String> ignored;

    GitVersions(Path folder) {
        this.folder = folder;
        this.git = new Git(folder);
        this.ignored = Stream.of(
                        git.text("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
                                .split("\0", -1))
                .map(BundlePaths::normalize)
                .filter(path -> !path.isEmpty())
                .collect(Collectors.toSet());
    }

    /** False also outside a repository, and where there is no git. */
    static boolean isRef(Path folder, String name) {
        try {
            return !name.startsWith("-")
                    && !new Git(folder)
                            .text("rev-parse", "--verify", "--quiet", name + "^{tree}")
                            .isEmpty();
        } catch (UsageError none) {
            return false;
        }
    }

    /** What git does not keep is taken from the disk: installed packages, generated sources, and the folders above. */
    Repository at(String ref, FileKinds kinds) {
        byte[] packed = git.run("archive", "--format=tar", ref);
        Repository kept = Repository.of(
                new ArchiveReader(ArchiveLimits.DEFAULT, kinds::retention, bytes -> {}).read(packed, packed.length),
                kinds);
        DiskWorkspace disk = new DiskWorkspace(folder);
        Function<String, @Nullable Workspace> holder = path -> {
            if (kept.files().kindOf(path) != Workspace.Kind.NOTHING) return kept.files();
            boolean isBorrowed = path.startsWith("..")
                    || ("/" + path + "/").contains("/node_modules/")
                    || (isIgnored(path) && !isBuilt(path));
            return isBorrowed ? disk : null;
        };
        return new Repository(Repository.Origin.DISK, new SplitWorkspace(holder), kept.offered(), kept.encodings());
    }

    /** A ref has no build, and the one on the disk may be stale, so both versions are read from their sources. */
    Repository withoutBuild(Repository disk) {
        return new Repository(
                disk.origin(),
                new SplitWorkspace(path -> isBuilt(path) ? null : disk.files()),
                disk.offered().stream().filter(path -> !isBuilt(path)).toList(),
                disk.encodings());
    }

    private boolean isBuilt(String path) {
        return OUTPUT_FOLDERS.contains(path.split("/", 2)[0]) && isIgnored(path);
    }

    private boolean isIgnored(String path) {
        for (String at = path; !at.isEmpty(); at = BundlePaths.folderOf(at)) if (ignored.contains(at)) return true;
        return false;
    }
}
