package dev.tenon.typescript.resolve;

/** What a file, or one import, is when it runs. */
public enum ModuleFormat {
    ECMASCRIPT,
    COMMON_JS,
    /** Neither the extension nor a package.json says, so the option {@code module} does. */
    UNSTATED
}
