package dev.tenon.intake;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows each file that is read to a meter, which may throw. */
record MeteredWorkspace(Workspace files, Consumer<SourceFile> meter) implements Workspace {
    @Override
    public Kind kindOf(String path) {
        return files.kindOf(path);
    }

    @Override
    public @Nullable SourceFile read(String path) {
        SourceFile file = files.read(path);
        if (file != null) meter.accept(file);
        return file;
    }

    @Override
    public List<Entry> list(String folder) {
        return files.list(folder);
    }

    @Override
    public @Nullable String locate(String outside) {
        return files.locate(outside);
    }

    @Override
    public @Nullable String targetOf(String link) {
        return files.targetOf(link);
    }
}
