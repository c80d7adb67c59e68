package dev.tenon.language;

/** A request that cannot be answered as it stands. The message names the field and the cause. */
public final class InvalidRequest extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String pointer;

    /** The pointer is a JSON pointer to the field, such as {@code /options/target}. */
    public InvalidRequest(String pointer, String message) {
        super(message, null, false, false);
        this.pointer = pointer;
    }

    public String pointer() {
        return pointer;
    }
}
