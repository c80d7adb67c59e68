package dev.tenon.typescript.config;

/** The values of {@code module}. */
public enum ModuleKind {
    NONE,
    COMMONJS,
    AMD,
    UMD,
    SYSTEM,
    ES2015,
    ES2020,
    ES2022,
    ESNEXT,
    NODE16,
    NODE18,
    NODE20,
    NODENEXT,
    PRESERVE;

    static ModuleKind defaultFor(Target target) {
        if (target == Target.ESNEXT) return ESNEXT;
        if (!target.isBefore(Target.ES2022)) return ES2022;
        return !target.isBefore(Target.ES2020) ? ES2020 : target == Target.ES5 ? COMMONJS : ES2015;
    }

    public boolean isEcmaScript() {
        return isBetween(ES2015, ESNEXT);
    }

    /** Whether each file's format is what Node takes it for. */
    public boolean isNode() {
        return isBetween(NODE16, NODENEXT);
    }

    /** Whether CommonJS may {@code require} an ECMAScript module. */
    public boolean requiresModules() {
        return this != NODE16 && this != NODE18;
    }

    public boolean hasImportAttributes() {
        return this == ESNEXT || compareTo(NODE18) >= 0;
    }

    public boolean hasImportMeta() {
        return this == SYSTEM || compareTo(ES2020) >= 0;
    }

    public boolean hasTopLevelAwait() {
        return this == SYSTEM || compareTo(ES2022) >= 0;
    }

    private boolean isBetween(ModuleKind first, ModuleKind last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
