package dev.tenon.typescript;

import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.program.StandardLibrary;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.resolve.Resolution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a project whose types owe nothing to the rest: what is installed, what declares globals, and all that those
 * import. It is the key of a {@link Layer}, and holds the very values that the layer may read.
 *
 * @param globals in the order in which they merge
 */
record Dependencies(
        Options options, StandardLibrary library, Map<BoundFile, FileFacts> files, List<BoundFile> globals) {
    /** Null for a project with nothing installed. The facts are those of its files, in their order. */
    static @Nullable Dependencies of(Sources sources, List<FileFacts> facts, StandardLibrary library) {
        Map<BoundFile, FileFacts> files = new HashMap<>(2 * facts.size());
        List<BoundFile> globals = new ArrayList<>();
        Deque<FileFacts> pending = new ArrayDeque<>();
        boolean anyInstalled = false;
        for (int i = 0; i < facts.size(); i++) {
            BoundFile file = sources.files().get(i);
            boolean isInstalled = Packages.isInstalled(file.source().path());
            boolean isGlobal = FileFacts.isSeenEverywhere(file);
            anyInstalled |= isInstalled;
            if (isGlobal) globals.add(file);
            if (!isInstalled && !isGlobal) continue;
            files.put(file, facts.get(i));
            pending.push(facts.get(i));
        }
        while (anyInstalled && !pending.isEmpty()) {
            for (Resolution resolution : pending.pop().resolutions()) {
                ProjectFile file = sources.project().file(resolution.path());
                if (file == null || files.containsKey(file.bound())) continue;
                FileFacts reached = FileFacts.of(file);
                files.put(file.bound(), reached);
                pending.push(reached);
            }
        }
        return anyInstalled ? new Dependencies(sources.options(), library, files, globals) : null;
    }

    boolean has(BoundFile file) {
        return files.containsKey(file);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dependencies that
                && options.equals(that.options)
                && library.equals(that.library)
                && globals.equals(that.globals)
                && files.equals(that.files);
    }

    @Override
    public int hashCode() {
        return (options.hashCode() * 31 + globals.hashCode()) * 31 + files.size();
    }
}
