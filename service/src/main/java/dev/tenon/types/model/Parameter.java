package dev.tenon.types.model;

import dev.tenon.source.Span;
import org.jspecify.annotations.Nullable;

/** A parameter. Its type is what callers may pass, so that of an optional one includes {@code undefined}. */
public record Parameter(
        String name, Lazy<Type> lazyType, @Nullable Span span) {
    public static Parameter of(String name, Type type) {
        return new Parameter(name, Lazy.of(type), null);
    }

    public Type type() {
        return lazyType.get();
    }
}
