package dev.tenon.rask.model;

/** What a top-level name stands for. */
public sealed interface Symbol permits Definition, Namespace, Symbol.Opaque {
    /** A name that resolves, but to nothing that has a type. */
    enum Opaque implements Symbol {
        /** Its declaration or import has been reported already. */
        UNKNOWN,
        /** A part of the library that is not checked. Each use is reported. */
        UNSUPPORTED
    }
}
