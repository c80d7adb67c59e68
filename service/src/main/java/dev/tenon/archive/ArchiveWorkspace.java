package dev.tenon.archive;

import dev.tenon.engine.InputFile;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An archive as a tree of files. It never changes, so threads may share it. */
public final class ArchiveWorkspace implements Workspace {
    /** The character after {@code /}: a folder's name with it sorts after all that the folder holds. */
    private static final char AFTER_SLASH = '/' + 1;

    private final Map<String, StoredFile> files;
    private final Map<String, String> links;
    private final NavigableSet<String> paths = new TreeSet<>();

    public ArchiveWorkspace(Archive archive) {
        this.files = archive.files();
        this.links = archive.links();
        paths.addAll(files.keySet());
        paths.addAll(links.keySet());
    }

    /** In order. */
    public List<String> filePaths() {
        return paths.stream().filter(files::containsKey).toList();
    }

    public @Nullable StoredFile stored(String path) {
        return files.get(path);
    }

    /** How a file is stored. */
    public InputFile.Encoding encodingOf(String path) {
        StoredFile file = files.get(path);
        return file == null ? InputFile.Encoding.UTF_8 : file.encoding();
    }

    @Override
    public Kind kindOf(String path) {
        if (files.containsKey(path)) return Kind.FILE;
        String inside = paths.ceiling(path + "/");
        if (path.isEmpty() || (inside != null && inside.startsWith(path + "/"))) return Kind.FOLDER;
        return links.containsKey(path) ? Kind.LINK : Kind.NOTHING;
    }

    @Override
    public @Nullable SourceFile read(String path) {
        StoredFile file = files.get(path);
        return file == null ? null : new SourceFile(path, file.decode(path).content());
    }

    @Override
    public List<Entry> list(String folder) {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        Map<String, Entry> entries = new TreeMap<>();
        String path = paths.ceiling(prefix);
        while (path != null && path.startsWith(prefix)) {
            int slash = path.indexOf('/', prefix.length());
            String child = slash < 0 ? path : path.substring(0, slash);
            String name = child.substring(prefix.length());
            entries.put(name, new Entry(name, kindOf(child)));
            path = slash < 0 ? paths.higher(path) : paths.ceiling(child + AFTER_SLASH);
        }
        return new ArrayList<>(entries.values());
    }

    @Override
    public @Nullable String targetOf(String link) {
        String target = links.get(link);
        return target == null ? null : new Link(link, target).destination();
    }
}
