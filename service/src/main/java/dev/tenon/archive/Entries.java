package dev.tenon.archive;

import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import dev.tenon.source.BundlePaths;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of an archive of any format. A later entry replaces an earlier one of its path, as in tar. */
final class Entries {
    static final int LONGEST_PATH = 1024;

    /** Beyond these sizes content is held deflated, since it is more likely data or dependencies than source. */
    private static final int LARGEST_PLAIN_FILE = 1 << 20;

    private static final int MOST_PLAIN_BYTES = 16 << 20;
    private static final int MOST_EMPTY = 1000;
    private static final int BYTES_PER_ENTRY = 160;

    private static final Pattern PROJECT_FILE = Pattern.compile(
            "(?i)package\\.json|[tj]sconfig(\\..+)?\\.json|\\.luarc\\.jsonc?|.+\\.rockspec|rask\\.toml|build\\.rk"
                    + "|(readme|licen[cs]e)([.-][^/]*)?|\\.gitignore");

    /** What macOS adds beside the files, for their attributes. */
    private static final Pattern APPLE_METADATA = Pattern.compile("(?:^|/)(?:__MACOSX(?:/|$)|\\._|\\.DS_Store$)");

    private final ArchiveLimits limits;
    private final Function<String, Retention> retention;
    private final LongConsumer memory;
    private final Map<String, StoredFile> files = new LinkedHashMap<>();
    private final Map<String, String> links = new LinkedHashMap<>();

    /** pnpm links all files of one content together, so an empty script may be a link to any empty file. */
    private final Set<String> passedOverEmpty = new HashSet<>();

    private int count;
    private long declaredBytes;
    private long plainBytes;
    private @Nullable String topFolder;
    private boolean hasSeveralTops;
    private boolean topHasProjectFile;
    private boolean isFromApple;

    /** Opens an entry's content. */
    interface Content {
        InputStream open() throws IOException;
    }

    Entries(ArchiveLimits limits, Function<String, Retention> retention, LongConsumer memory) {
        this.limits = limits;
        this.retention = retention;
        this.memory = memory;
    }

    /** Counts an entry of any kind on the word of its header, so that one which is too large costs no time. */
    void count(long size) {
        limits.requireEntries(++count);
        limits.requireUnpacked(size);
        declaredBytes += size;
        limits.requireUnpacked(declaredBytes);
    }

    void folder(String name) {
        pathOf(name + "/");
    }

    void file(String name, long size, Content content) throws IOException {
        String path = pathOf(name);
        if (path == null) return;
        Retention kept = retention.apply(path);
        if (kept == Retention.NOTHING) {
            if (size == 0 && passedOverEmpty.size() < MOST_EMPTY) passedOverEmpty.add(path);
            return;
        }
        if (kept == Retention.NAME || size > StoredFile.LARGEST) {
            put(path, kept == Retention.NAME ? StoredFile.NAME_ONLY : StoredFile.oversized(size));
            return;
        }
        try (InputStream in = content.open()) {
            boolean isPlain = kept == Retention.CONTENT && size <= LARGEST_PLAIN_FILE && plainBytes < MOST_PLAIN_BYTES;
            StoredFile file = isPlain ? plain(in, (int) size) : StoredFile.deflating(in, memory);
            if (file.size() != size) throw new EOFException();
            put(path, file);
        }
    }

    private StoredFile plain(InputStream in, int size) throws IOException {
        memory.accept(size);
        plainBytes += size;
        byte[] bytes = new byte[size];
        if (in.readNBytes(bytes, 0, size) < size || in.read() >= 0) throw new EOFException();
        return StoredFile.plain(bytes);
    }

    void symbolicLink(String name, String target) {
        String path = pathOf(name);
        if (path == null || target.isEmpty() || target.length() > LONGEST_PATH) return;
        memory.accept(BYTES_PER_ENTRY + path.length() + target.length());
        files.remove(path);
        links.put(path, target);
    }

    /** Another name for an earlier entry. */
    void hardLink(String name, String earlier) {
        String path = pathOf(name);
        if (path == null || retention.apply(path) == Retention.NOTHING) return;
        String target = BundlePaths.normalize(earlier);
        StoredFile file = passedOverEmpty.contains(target) ? StoredFile.plain(new byte[0]) : files.get(target);
        if (file == null)
            throw new InvalidRequest(
                    "",
                    "the archive's entry " + Wording.quote(name) + " is a hard link to " + Wording.quote(earlier)
                            + ", which is not source; pack it with 'tar --hard-dereference'");
        put(path, file);
    }

    private void put(String path, StoredFile file) {
        memory.accept(BYTES_PER_ENTRY + path.length());
        links.remove(path);
        files.put(path, file);
    }

    /** Null for an entry that is no part of the project. */
    private @Nullable String pathOf(String name) {
        String path = BundlePaths.normalize(name);
        if (path.equals("..") || path.startsWith("../"))
            throw new InvalidRequest("", "the archive's entry " + Wording.quote(name) + " climbs out of it with '..'");
        if (path.length() > LONGEST_PATH)
            throw new InvalidRequest(
                    "",
                    "the archive's entry " + Wording.quote(name) + " has a path of more than " + LONGEST_PATH
                            + " characters");
        if (APPLE_METADATA.matcher(path).find()) {
            isFromApple = true;
            return null;
        }
        if (path.isEmpty()) return null;
        noteTop(path, name.endsWith("/"));
        return path;
    }

    private void noteTop(String path, boolean isFolder) {
        int slash = path.indexOf('/');
        String top = slash < 0 ? path : path.substring(0, slash);
        if ((slash < 0 && !isFolder) || (topFolder != null && !topFolder.equals(top))) hasSeveralTops = true;
        topFolder = top;
        if (slash >= 0 && !isFolder && path.indexOf('/', slash + 1) < 0)
            topHasProjectFile |= PROJECT_FILE.matcher(path.substring(slash + 1)).matches();
    }

    Archive archive() {
        String top = hasSeveralTops ? null : topFolder;
        return new Archive(composed(files), composed(links), top, top != null && topHasProjectFile);
    }

    /** macOS writes an accented letter of a name as two characters, where the imports of that file have one. */
    private <T> Map<String, T> composed(Map<String, T> entries) {
        if (!isFromApple) return Collections.unmodifiableMap(entries);
        Map<String, T> composed = new LinkedHashMap<>();
        entries.forEach((path, entry) -> composed.put(Normalizer.normalize(path, Normalizer.Form.NFC), entry));
        return Collections.unmodifiableMap(composed);
    }
}
