package dev.tenon.patch;

import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One file in both versions. A file that only one of them has is null in the other.
 *
 * @param edits in order
 */
record FileChange(@Nullable SourceFile before, @Nullable SourceFile after, List<Edit> edits) {
    /** Whole lines that took the place of others, as offsets. Either stretch may be empty. */
    record Edit(int oldStart, int oldEnd, int newStart, int newEnd) {}

    static FileChange added(SourceFile file) {
        return new FileChange(null, file, List.of(new Edit(0, 0, 0, file.text().length())));
    }

    /** The edit that removed an offset of the old version. */
    @Nullable
    Edit removing(int offset) {
        Edit edit = lastFrom(offset, Edit::oldStart);
        return edit != null && offset < edit.oldEnd() ? edit : null;
    }

    /** The edit that added an offset of the new version. */
    @Nullable
    Edit adding(int offset) {
        Edit edit = lastFrom(offset, Edit::newStart);
        return edit != null && offset < edit.newEnd() ? edit : null;
    }

    /** Where an offset of the old version, which was not removed, stands in the new one. */
    int moved(int offset) {
        Edit edit = lastFrom(offset, Edit::oldStart);
        return edit == null ? offset : offset - edit.oldEnd() + edit.newEnd();
    }

    private @Nullable Edit lastFrom(int offset, ToIntFunction<Edit> start) {
        int low = 0;
        int high = edits.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start.applyAsInt(edits.get(middle)) <= offset) low = middle + 1;
            else high = middle;
        }
        return low == 0 ? null : edits.get(low - 1);
    }
}
