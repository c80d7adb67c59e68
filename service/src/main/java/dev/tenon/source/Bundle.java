package dev.tenon.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of one request, ordered by path so that the order they were sent in changes nothing. */
public final class Bundle {
    private final Map<String, SourceFile> byPath = new HashMap<>();
    private final List<SourceFile> files;

    /** The files must have distinct paths. */
    public Bundle(Collection<SourceFile> files) {
        List<SourceFile> sorted = new ArrayList<>(files);
        sorted.sort(Comparator.comparing(SourceFile::path));
        this.files = Collections.unmodifiableList(sorted);
        for (SourceFile file : sorted) byPath.put(file.path(), file);
    }

    public List<SourceFile> files() {
        return files;
    }

    public @Nullable SourceFile file(String path) {
        return byPath.get(path);
    }
}
