package dev.tenon.engine;

import dev.tenon.language.Change;
import java.util.List;

/**
 * What changed between two versions of a library.
 *
 * @param changes by export, then member
 * @param before the faults of the earlier version
 * @param after the faults of the later version
 */
public record CompatibilityAnswer(List<Change> changes, Findings before, Findings after, Stats stats) {
    /** The part of a version number that must go up. */
    public enum Bump {
        MAJOR,
        MINOR,
        PATCH
    }

    /** Whether both versions were fully checked and have no errors, so that the changes can be trusted. */
    public boolean complete() {
        return before.ok() && after.ok();
    }

    public boolean compatible() {
        return complete() && changes.stream().noneMatch(Change::breaking);
    }

    /** Major also when the comparison is incomplete, since nothing less is known to be safe. */
    public Bump bump() {
        if (!compatible()) return Bump.MAJOR;
        return changes.isEmpty() ? Bump.PATCH : Bump.MINOR;
    }
}
