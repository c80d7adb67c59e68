package dev.tenon.types.witness;

import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import org.jspecify.annotations.Nullable;

/** The classes of JavaScript's library whose instances are made by a call and not written out. */
enum BuiltIn {
    DATE,
    REGEXP,
    ERROR,
    PROMISE,
    SET,
    MAP;

    /** Null for any other type, and for a user's type of the same name. */
    static @Nullable BuiltIn of(Type type) {
        if (!(type instanceof ReferenceType reference)) return null;
        Site site = reference.blueprint.site;
        BuiltIn kind = switch (site.name) {
            case "Date" -> DATE;
            case "RegExp" -> REGEXP;
            case "Error" -> ERROR;
            case "Promise" -> PROMISE;
            case "Set" -> SET;
            case "Map" -> MAP;
            default -> null;
        };
        return kind != null && isInLibrary(site) ? kind : null;
    }

    private static boolean isInLibrary(Site site) {
        return site.span != null && site.span.file().path().startsWith("lib.es");
    }

    String write(String typeArguments, String contents) {
        return switch (this) {
            case DATE -> "new Date(0)";
            case REGEXP -> "/a/";
            case ERROR -> "new Error()";
            case PROMISE ->
                "new Promise" + typeArguments
                        + (contents.isEmpty() ? "(() => {})" : "(resolve => resolve(" + contents + "))");
            case SET -> "new Set" + typeArguments + (contents.isEmpty() ? "()" : "([" + contents + "])");
            case MAP -> "new Map" + typeArguments + (contents.isEmpty() ? "()" : "([[" + contents + "]])");
        };
    }
}
