package dev.tenon.npm;

import java.time.Duration;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Why a package cannot be had. The message is for a client, so it holds no address and nothing that the registry wrote. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final @Nullable Duration retryAfter;

    /** Whether to try again. */
    enum Kind {
        /** The registry says that there is no such thing. */
        ABSENT,
        LASTING,
        PASSING
    }

    Unavailable(String cause) {
        this(Kind.LASTING, cause, null);
    }

    Unavailable(Kind kind, String cause, @Nullable Duration retryAfter) {
        super(cause, null, false, false);
        this.kind = kind;
        this.retryAfter = retryAfter;
    }

    static Unavailable absent(String cause) {
        return new Unavailable(Kind.ABSENT, cause, null);
    }

    static Unavailable passing(String cause) {
        return new Unavailable(Kind.PASSING, cause, null);
    }

    /** The cause of a future's failure: one of these, or else a fault of ours. */
    static RuntimeException causeOf(@Nullable Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        return cause instanceof Unavailable unavailable ? unavailable : new IllegalStateException(cause);
    }

    static boolean isAbsence(Throwable failure) {
        return causeOf(failure) instanceof Unavailable cause && cause.isAbsent();
    }

    Kind kind() {
        return kind;
    }

    /** Whether the registry has no such package or version, as against being out of reach. */
    public boolean isAbsent() {
        return kind == Kind.ABSENT;
    }

    @Nullable
    Duration retryAfter() {
        return retryAfter;
    }
}
