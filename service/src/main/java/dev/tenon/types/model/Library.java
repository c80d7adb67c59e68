package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** Gives the engine the standard library's interfaces that its rules mention. */
@FunctionalInterface
public interface Library {
    /** The interfaces that the engine asks for. */
    enum Global {
        ARRAY("Array"),
        READONLY_ARRAY("ReadonlyArray"),
        OBJECT_INTERFACE("Object"),
        FUNCTION("Function"),
        CALLABLE_FUNCTION("CallableFunction"),
        NEWABLE_FUNCTION("NewableFunction"),
        STRING_INTERFACE("String"),
        NUMBER_INTERFACE("Number"),
        BOOLEAN_INTERFACE("Boolean"),
        BIGINT_INTERFACE("BigInt"),
        SYMBOL_INTERFACE("Symbol");

        public final String typeName;

        Global(String typeName) {
            this.typeName = typeName;
        }
    }

    /** Where this gives null, the engine makes a bare one: an array with only its index signature, or an empty interface. */
    @Nullable
    Blueprint find(Global global);
}
