package dev.tenon.luanext.binding;

import java.util.LinkedHashMap;
import java.util.Map;

/** The names of a namespace, of a file's top level, or of its exports, in the order of their declarations. Values and types are apart. */
public record Names(Map<String, Symbol> values, Map<String, Symbol> types) {
    public Names() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    public Map<String, Symbol> space(boolean ofTypes) {
        return ofTypes ? types : values;
    }

    public boolean isEmpty() {
        return values.isEmpty() && types.isEmpty();
    }
}
