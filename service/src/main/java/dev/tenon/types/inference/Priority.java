package dev.tenon.types.inference;

/** How weak the evidence for a candidate is, as bits that add up. Only the candidates with the lowest number count. */
public final class Priority {
    public static final int DIRECT = 0;
    /** Against a bare type parameter in a union that has other members to match. */
    static final int BARE_IN_UNION = 1;

    static final int GUESS = 1 << 1;
    static final int FROM_SUBSTITUTION = 1 << 2;
    static final int UNMAPPED = 1 << 3;
    static final int PARTLY_UNMAPPED = 1 << 4;
    static final int MAPPED_KEYS = 1 << 5;
    static final int CONTRAVARIANT_BRANCH = 1 << 6;
    /** From the type that the result is expected to have. */
    public static final int EXPECTED_RESULT = 1 << 7;

    static final int FROM_KEY = 1 << 8;
    /** For {@code infer}: an abstract source is not looked through, and methods are not bivariant. */
    static final int EXACT = 1 << 9;

    static final int NONE = 1 << 10;

    /** Candidates of these priorities are joined, not chosen between. */
    static final int JOINED = EXPECTED_RESULT | MAPPED_KEYS | FROM_KEY;

    private Priority() {}
}
