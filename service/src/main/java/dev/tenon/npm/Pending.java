package dev.tenon.npm;

/** Ends a look-up that needs a download which is still on its way. */
final class Pending extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Pending() {
        super(null, null, false, false);
    }
}
