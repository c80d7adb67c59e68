package dev.tenon.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes what is learnt from a workspace, so that a bundle can give the same answers. */
public final class RecordingWorkspace implements Workspace {
    private final Workspace workspace;
    private final Map<String, SourceFile> read = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, Link> links = new HashMap<>();

    public RecordingWorkspace(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The files that were read and the links that were followed. A file that was only seen to exist is empty. */
    public synchronized Bundle recorded() {
        Map<String, SourceFile> files = new HashMap<>(read);
        for (String path : seen) files.computeIfAbsent(path, unused -> new SourceFile(path, ""));
        return new Bundle(files.values(), links.values());
    }

    @Override
    public synchronized Kind kindOf(String path) {
        Kind kind = workspace.kindOf(path);
        if (kind == Kind.FILE) seen.add(path);
        return kind;
    }

    @Override
    public synchronized @Nullable SourceFile read(String path) {
        return read.computeIfAbsent(path, workspace::read);
    }

    @Override
    public List<Entry> list(String folder) {
        return workspace.list(folder);
    }

    @Override
    public synchronized @Nullable String targetOf(String link) {
        String target = workspace.targetOf(link);
        links.put(link, Link.to(link, target));
        return target;
    }

    @Override
    public @Nullable String locate(String outside) {
        return workspace.locate(outside);
    }
}
