package dev.tenon.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files and links of one request, ordered by path so that the order they were sent in changes nothing. */
public final class Bundle implements Workspace {
    private final Map<String, SourceFile> byPath = new HashMap<>();
    private final Map<String, Link> links = new TreeMap<>();
    private final List<SourceFile> files;
    private volatile @Nullable Map<String, Map<String, Kind>> folders;

    /** The files must have distinct paths. */
    public Bundle(Collection<SourceFile> files) {
        this(files, List.of());
    }

    /** The files and links must have distinct paths. */
    public Bundle(Collection<SourceFile> files, Collection<Link> links) {
        List<SourceFile> sorted = new ArrayList<>(files);
        sorted.sort(Comparator.comparing(SourceFile::path));
        this.files = Collections.unmodifiableList(sorted);
        for (SourceFile file : sorted) byPath.put(file.path(), file);
        for (Link link : links) this.links.put(link.path(), link);
    }

    public List<SourceFile> files() {
        return files;
    }

    public List<String> paths() {
        return files.stream().map(SourceFile::path).toList();
    }

    public Collection<Link> links() {
        return Collections.unmodifiableCollection(links.values());
    }

    public @Nullable SourceFile file(String path) {
        return byPath.get(path);
    }

    @Override
    public Kind kindOf(String path) {
        if (byPath.containsKey(path)) return Kind.FILE;
        if (folders().containsKey(path)) return Kind.FOLDER;
        return links.containsKey(path) ? Kind.LINK : Kind.NOTHING;
    }

    @Override
    public @Nullable SourceFile read(String path) {
        return byPath.get(path);
    }

    @Override
    public List<Entry> list(String folder) {
        return folders().getOrDefault(folder, Map.of()).entrySet().stream()
                .filter(entry -> !entry.getKey().equals(".."))
                .map(entry -> new Entry(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    public @Nullable String targetOf(String path) {
        Link link = links.get(path);
        return link == null ? null : link.destination();
    }

    private Map<String, Map<String, Kind>> folders() {
        Map<String, Map<String, Kind>> known = folders;
        if (known != null) return known;
        known = new HashMap<>();
        for (String path : links.keySet()) enter(known, path, Kind.LINK);
        for (SourceFile file : files) enter(known, file.path(), Kind.FILE);
        folders = known;
        return known;
    }

    private static void enter(Map<String, Map<String, Kind>> folders, String path, Kind kind) {
        Kind entered = kind;
        for (String at = path; !at.isEmpty(); entered = Kind.FOLDER) {
            String name = BundlePaths.nameOf(at);
            at = BundlePaths.folderOf(at);
            Map<String, Kind> names = folders.computeIfAbsent(at, unused -> new TreeMap<>());
            names.put(name, entered);
            if (names.size() > 1) return;
        }
    }
}
