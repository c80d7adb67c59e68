package dev.tenon.types.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Identifies something built from types, for interning. The head is compared with {@code equals}. */
public final class Key {
    private final Object head;
    private final Type[] parts;
    private final @Nullable Alias alias;
    private final int hash;

    public Key(Object head, Type[] parts, @Nullable Alias alias) {
        this.head = head;
        this.parts = parts;
        this.alias = alias;
        this.hash = mix(head.hashCode() + (alias == null ? 0 : alias.hashCode()), parts);
    }

    static int mix(int start, Type[] parts) {
        int sum = start;
        for (Type part : parts) sum = (sum ^ (sum >>> 15)) * 0x9E3779B1 + part.id;
        return sum;
    }

    /** Unlike {@code Arrays.equals}, it calls no method of the types. */
    static boolean areSame(Type[] a, Type[] b) {
        if (a.length != b.length) return false;
        for (int i = 0; i < a.length; i++) if (a[i] != b[i]) return false;
        return true;
    }

    public static Key of(Object head, Type... parts) {
        return new Key(head, parts, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key
                && hash == key.hash
                && head.equals(key.head)
                && areSame(parts, key.parts)
                && Objects.equals(alias, key.alias);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
