package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** {@code [key: K]: V}. The key is one type and no union. */
public record IndexSignature(
        Type key, Type value, boolean readonly, @Nullable Site site) {
    public IndexSignature withValue(Type other) {
        return other == value ? this : new IndexSignature(key, other, readonly, site);
    }
}
