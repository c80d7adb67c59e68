package dev.tenon.language;

import java.util.Locale;

/** One of the two versions in a comparison. */
public enum Side {
    BEFORE,
    AFTER;

    /** The name of its field in a request. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }
}
