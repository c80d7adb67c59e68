package dev.tenon.typescript.resolve;

import dev.tenon.source.BundlePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The endings of the files that a module can be. */
public enum Extension {
    D_TS(".d.ts"),
    D_MTS(".d.mts"),
    D_CTS(".d.cts"),
    TS(".ts"),
    TSX(".tsx"),
    MTS(".mts"),
    CTS(".cts"),
    JS(".js"),
    JSX(".jsx"),
    MJS(".mjs"),
    CJS(".cjs"),
    JSON(".json");

    private static final List<Extension> ALL = List.of(values());

    private final String text;

    Extension(String text) {
        this.text = text;
    }

    /** In any letter case. */
    public static @Nullable Extension of(String path) {
        if (path.endsWith(".ts")) return BundlePaths.hasExtension(path, D_TS.text) ? D_TS : TS;
        for (Extension extension : ALL) if (BundlePaths.hasExtension(path, extension.text)) return extension;
        return null;
    }

    public static boolean isJavaScript(String path) {
        Extension extension = of(path);
        return extension != null && extension.isJavaScript();
    }

    public String text() {
        return text;
    }

    /** The path, which has this extension, without it. */
    public String stemOf(String path) {
        return path.substring(0, path.length() - text.length());
    }

    public boolean isDeclaration() {
        return compareTo(TS) < 0;
    }

    public boolean isTypeScript() {
        return compareTo(JS) < 0;
    }

    public boolean isJavaScript() {
        return !isTypeScript() && this != JSON;
    }

    /** The format that the extension alone decides. */
    public ModuleFormat format() {
        return switch (this) {
            case D_MTS, MTS, MJS -> ModuleFormat.ECMASCRIPT;
            case D_CTS, CTS, CJS -> ModuleFormat.COMMON_JS;
            default -> ModuleFormat.UNSTATED;
        };
    }

    Extension declaration() {
        return switch (format()) {
            case ECMASCRIPT -> D_MTS;
            case COMMON_JS -> D_CTS;
            case UNSTATED -> D_TS;
        };
    }

    /** What an import writes for a file with this extension. */
    public Extension whenBuilt() {
        return switch (format()) {
            case ECMASCRIPT -> MJS;
            case COMMON_JS -> CJS;
            case UNSTATED -> this == JSON ? JSON : JS;
        };
    }

    /** The extensions of the files that a name with this one may stand for, the best first. */
    public List<Extension> standIns() {
        return switch (this) {
            case D_TS, TS, JS -> List.of(TS, TSX, D_TS, JS, JSX);
            case TSX, JSX -> List.of(TSX, TS, D_TS, JSX, JS);
            case D_MTS, MTS, MJS -> List.of(MTS, D_MTS, MJS);
            case D_CTS, CTS, CJS -> List.of(CTS, D_CTS, CJS);
            case JSON -> List.of(JSON);
        };
    }
}
