package dev.tenon.compat;

import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;

/**
 * An exported type.
 *
 * @param type with its own parameters as arguments
 */
public record NamedType(Form form, Type type, TypeParameter[] parameters) {
    /** How it is declared. */
    public enum Form {
        ALIAS,
        /** One that consumers can merge their own members into. */
        OPEN_INTERFACE,
        CLASS,
        ENUM,
        /** An enum that has no object at run time. */
        CONST_ENUM;

        boolean isEnum() {
            return this == ENUM || this == CONST_ENUM;
        }
    }
}
