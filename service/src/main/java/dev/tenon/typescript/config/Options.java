package dev.tenon.typescript.config;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * All that the checking of a loaded file depends on. Two projects with equal options can share a checker, and their text is part of
 * every cache key.
 *
 *
 * @param allowsIdleCode whether {@code allowUnreachableCode} is turned on outright, which also allows operands with no effect
 * @param lib names of library files without {@code lib.} and {@code .d.ts}, in order
 */
public record Options(
        Set<Flag> flags, Set<String> lib, Target target, ModuleKind module, JsxOptions jsx, boolean allowsIdleCode) {
    public Options {
        flags = Collections.unmodifiableSet(flags.isEmpty() ? EnumSet.noneOf(Flag.class) : EnumSet.copyOf(flags));
        lib = Collections.unmodifiableSet(new TreeSet<>(lib));
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public Options withJsx(JsxOptions.Mode mode) {
        return new Options(flags, lib, target, module, jsx.withMode(mode), allowsIdleCode);
    }

    /** Whether class fields stay as they are written. Otherwise they become statements of the constructor. */
    public boolean keepsClassFields() {
        return has(Flag.USE_DEFINE_FOR_CLASS_FIELDS) && !target.isBefore(Target.ES2022);
    }
}
