package dev.tenon.report;

import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The forms in which an answer can be given. */
public enum Format {
    JSON("application/json"),
    TEXT("text/plain; charset=utf-8"),
    SARIF("application/sarif+json"),
    RDJSON("application/json"),
    GITHUB("text/plain; charset=utf-8"),
    GITLAB("application/json"),
    MARKDOWN("text/markdown; charset=utf-8");

    private final String contentType;

    Format(String contentType) {
        this.contentType = contentType;
    }

    /** The one of the allowed formats that has this name, in any letter case. */
    public static Format named(String name, Set<Format> allowed) {
        for (Format format : allowed) {
            if (format.name().equalsIgnoreCase(name)) return format;
        }
        List<String> names = allowed.stream().map(Format::id).toList();
        throw new InvalidRequest(
                "",
                "'format' must be one of " + String.join(", ", names) + ", not " + Wording.quote(name)
                        + Wording.hint(name, names));
    }

    public static Set<Format> ofChecks() {
        return EnumSet.allOf(Format.class);
    }

    public static Set<Format> ofPairs() {
        return EnumSet.of(JSON, TEXT);
    }

    public static Set<Format> ofChanges() {
        return EnumSet.allOf(Format.class);
    }

    public String id() {
        return Json.id(this);
    }

    public String contentType() {
        return contentType;
    }
}
