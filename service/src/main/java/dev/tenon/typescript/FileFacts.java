package dev.tenon.typescript;

import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.Resolution;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a checker can read of one file of a project, without its syntax. Equal facts check alike. */
record FileFacts(
        SourceFile source,
        boolean isModule,
        ModuleFormat format,
        ModuleKind module,
        List<Resolution> resolutions,
        List<String> references) {
    static List<FileFacts> of(Project project) {
        return project.files().stream().map(FileFacts::of).toList();
    }

    static FileFacts of(ProjectFile file) {
        List<Resolution> resolutions = new ArrayList<>(file.imports().values());
        resolutions.addAll(file.implied().values());
        return new FileFacts(
                file.bound().source(),
                file.bound().tree().isModule(),
                file.format(),
                file.module(),
                resolutions,
                file.references().isEmpty()
                        ? List.of()
                        : List.copyOf(file.references().values()));
    }

    /** Whether a file adds to the globals or to another module, and so is seen by files that do not import it. */
    static boolean isSeenEverywhere(BoundFile file) {
        return (file.module() == null && !file.topScope().names().isEmpty())
                || !file.augmentations().isEmpty()
                || !file.globalExports().isEmpty();
    }

    /* Written out, since a record's own are slow to warm up, and a request compares thousands. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileFacts that
                && source.equals(that.source)
                && isModule == that.isModule
                && format == that.format
                && module == that.module
                && resolutions.equals(that.resolutions)
                && references.equals(that.references);
    }

    @Override
    public int hashCode() {
        return source.hashCode() * 31 + source.text().length();
    }
}
