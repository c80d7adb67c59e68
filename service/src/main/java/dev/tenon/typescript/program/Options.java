package dev.tenon.typescript.program;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * What the checking of a file depends on. Two requests with equal options can share a checker.
 *
 * @param lib names of library files without {@code lib.} and {@code .d.ts}
 */
public record Options(Set<Flag> flags, Set<String> lib) {
    /** Strict, with the es2023 library. */
    public static Options defaults() {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : Flag.values()) if (flag.byDefault(true)) flags.add(flag);
        return new Options(Collections.unmodifiableSet(flags), Set.of("es2023"));
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
