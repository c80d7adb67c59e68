package dev.tenon.intake;

import dev.tenon.archive.Archive;
import dev.tenon.archive.ArchiveWorkspace;
import dev.tenon.engine.InputFile;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The files that a request starts from.
 *
 * @param offered the paths of the sources and configurations among them
 * @param encodings how each file that has been read is stored
 */
public record Repository(
        Origin origin, Workspace files, List<String> offered, Function<String, InputFile.Encoding> encodings) {
    /** Where the files come from. */
    public enum Origin {
        /** A client chose each of them, so all are passed on, read or not. */
        BUNDLE,
        /** It was never installed, so its workspaces are linked even with no registry. */
        ARCHIVE,
        DISK
    }

    public static Repository of(Archive archive, FileKinds kinds) {
        return of(new ArchiveWorkspace(archive), kinds);
    }

    public static Repository of(ArchiveWorkspace files, FileKinds kinds) {
        return new Repository(
                Origin.ARCHIVE,
                files,
                files.filePaths().stream().filter(kinds::isOffered).toList(),
                files::encodingOf);
    }

    /** The bundle is that of the files. */
    static Repository of(Bundle bundle, List<InputFile> files) {
        Map<String, InputFile.Encoding> encodings = new HashMap<>();
        for (InputFile file : files) {
            if (file.encoding() != InputFile.Encoding.UTF_8)
                encodings.put(BundlePaths.normalize(file.path()), file.encoding());
        }
        return new Repository(
                Origin.BUNDLE, bundle, bundle.paths(), path -> encodings.getOrDefault(path, InputFile.Encoding.UTF_8));
    }
}
