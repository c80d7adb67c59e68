package dev.tenon.types.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code Uppercase<T>} and its kin, where {@code T} is not a literal. */
public final class StringMappingType extends Type {
    /** The intrinsic string types. */
    public enum Mapping {
        UPPERCASE("Uppercase"),
        LOWERCASE("Lowercase"),
        CAPITALIZE("Capitalize"),
        UNCAPITALIZE("Uncapitalize");

        public final String typeName;

        Mapping(String typeName) {
            this.typeName = typeName;
        }

        public static @Nullable Mapping named(String name) {
            for (Mapping mapping : values()) if (mapping.typeName.equals(name)) return mapping;
            return null;
        }

        public boolean changesOnlyFirst() {
            return this == CAPITALIZE || this == UNCAPITALIZE;
        }

        public String apply(String text) {
            int end = changesOnlyFirst() ? Math.min(1, text.length()) : text.length();
            String head = text.substring(0, end);
            boolean raises = this == UPPERCASE || this == CAPITALIZE;
            return (raises ? head.toUpperCase(Locale.ROOT) : head.toLowerCase(Locale.ROOT)) + text.substring(end);
        }
    }

    public final Mapping mapping;
    public final Type operand;

    StringMappingType(int id, Mapping mapping, Type operand) {
        super(
                TypeKind.STRING_MAPPING,
                id,
                operand.traits & Traits.VARIABLE,
                null,
                null,
                operand.fingerprint + mapping.typeName.hashCode());
        this.mapping = mapping;
        this.operand = operand;
    }
}
