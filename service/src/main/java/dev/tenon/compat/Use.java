package dev.tenon.compat;

/** What a consumer does with values of a type. */
enum Use {
    /** Reads, writes and calls what the library gives. The new type must serve wherever the old one did. */
    RECEIVE,
    /** Writes a value out. Whatever the old type took, the new one must take. */
    SUPPLY;

    /** Whoever receives a function supplies its arguments, and the other way round. */
    Use flipped() {
        return this == RECEIVE ? SUPPLY : RECEIVE;
    }

    /** The side that values come from. */
    <T> T given(T old, T now) {
        return this == RECEIVE ? now : old;
    }

    /** The side that they must fit. */
    <T> T wanted(T old, T now) {
        return this == RECEIVE ? old : now;
    }
}
