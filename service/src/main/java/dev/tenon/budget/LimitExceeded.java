package dev.tenon.budget;

/** Ends the check of something that outgrew a limit. Whoever catches it reports a {@code limit} diagnostic. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean endsRequest;

    private LimitExceeded(String message, boolean endsRequest) {
        super(message, null, false, false);
        this.endsRequest = endsRequest;
    }

    /** One type or construct is too deep or too large. The rest of the request can still be checked. */
    public static LimitExceeded local(String message) {
        return new LimitExceeded(message, false);
    }

    /** The request has no steps, memory or time left. */
    public static LimitExceeded ofRequest(String message) {
        return new LimitExceeded(message, true);
    }

    public boolean endsRequest() {
        return endsRequest;
    }

    /** Names the limit, in words for the user. */
    public String explanation() {
        return String.valueOf(getMessage());
    }
}
