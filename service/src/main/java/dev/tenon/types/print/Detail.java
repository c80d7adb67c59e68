package dev.tenon.types.print;

/** How much of a long type is shown. */
public enum Detail {
    /** For messages. */
    BRIEF(90, 12),
    /** For a type that the user asked to see. */
    HOVER(1000, 30),
    /** Leaves nothing out, so that the text parses back to the type. A type too large for that is a {@code LimitExceeded}. */
    COMPLETE(1 << 20, 1000);

    /** The length after which parts are left out. */
    final int width;

    final int depth;

    Detail(int width, int depth) {
        this.width = width;
        this.depth = depth;
    }
}
