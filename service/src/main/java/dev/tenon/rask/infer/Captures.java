package dev.tenon.rask.infer;

import dev.tenon.rask.model.Type;
import dev.tenon.rask.syntax.Ident;
import java.util.LinkedHashMap;
import java.util.Map;

/** The names that one pattern binds, in order, and whether the pattern had an error. */
final class Captures {
    record Name(Ident name, Type type) {}

    final Map<String, Name> names = new LinkedHashMap<>();
    boolean faulty;

    void add(Ident name, Type type) {
        if (!name.text().equals("_")) names.put(name.text(), new Name(name, type));
    }
}
