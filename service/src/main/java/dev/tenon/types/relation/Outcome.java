package dev.tenon.types.relation;

/** The result of one comparison, from the worst. All but the first count as related. */
enum Outcome {
    NO,
    /** Leaned on a variance that is still being measured. It is never cached. */
    UNMEASURED,
    /** Leaned on a comparison that is still under way. It is cached only when that one succeeds. */
    ASSUMED,
    YES;

    static Outcome of(boolean related) {
        return related ? YES : NO;
    }

    Outcome and(Outcome other) {
        return compareTo(other) <= 0 ? this : other;
    }

    boolean holds() {
        return this != NO;
    }
}
