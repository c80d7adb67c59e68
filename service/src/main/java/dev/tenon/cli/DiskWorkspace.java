package dev.tenon.cli;

import dev.tenon.engine.InputFile;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The disk as a workspace. A link to a file counts as that file. */
final class DiskWorkspace implements Workspace {
    private final Path root;
    private final Map<String, InputFile.Encoding> encodings = new HashMap<>();

    DiskWorkspace(Path root) {
        try {
            this.root = root.toRealPath();
        } catch (IOException failure) {
            throw Disk.unreadable(root, failure);
        }
    }

    /** How a file that has been read is stored. */
    InputFile.Encoding encodingOf(String path) {
        return encodings.getOrDefault(path, InputFile.Encoding.UTF_8);
    }

    /** A way that climbs above the root and comes down towards it again counts as a link to the shorter way. */
    @Override
    public Kind kindOf(String path) {
        try {
            Path place = root.resolve(path).normalize();
            if (!path.startsWith("..") || nameOf(place).equals(path)) return kindOf(place);
            return BundlePaths.nameOf(path).equals("..") ? Kind.NOTHING : Kind.LINK;
        } catch (InvalidPathException notAPath) {
            return Kind.NOTHING;
        }
    }

    private static Kind kindOf(Path place) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(place, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (found.isSymbolicLink()) return Files.isRegularFile(place) ? Kind.FILE : Kind.LINK;
            return found.isDirectory() ? Kind.FOLDER : found.isRegularFile() ? Kind.FILE : Kind.NOTHING;
        } catch (IOException absent) {
            return Kind.NOTHING;
        }
    }

    @Override
    public @Nullable SourceFile read(String path) {
        if (path.indexOf(InputFile.UNDECODABLE) >= 0) throw Disk.misnamed(path);
        if (kindOf(path) != Kind.FILE) return null;
        InputFile file = Disk.read(root.resolve(path), path);
        encodings.put(path, file.encoding());
        return new SourceFile(path, file.content());
    }

    @Override
    public List<Entry> list(String folder) {
        Path place = root.resolve(folder).normalize();
        try (Stream<Path> children = Files.list(place)) {
            return children.map(child -> new Entry(String.valueOf(child.getFileName()), kindOf(child)))
                    .sorted(Comparator.comparing(Entry::name))
                    .toList();
        } catch (IOException failure) {
            throw Disk.unreadable(place, failure);
        }
    }

    @Override
    public @Nullable String targetOf(String link) {
        Path place = root.resolve(link).normalize();
        if (!nameOf(place).equals(link)) return nameOf(place);
        try {
            return nameOf(place.toRealPath());
        } catch (IOException | IllegalArgumentException loopsOrLeaves) {
            return null;
        }
    }

    @Override
    public @Nullable String locate(String outside) {
        Path place = new OutsidePaths(System.getenv()).expand(outside);
        return place == null || !Objects.equals(place.getRoot(), root.getRoot()) ? null : nameOf(place);
    }

    private String nameOf(Path place) {
        return root.relativize(place).toString().replace('\\', '/');
    }
}
