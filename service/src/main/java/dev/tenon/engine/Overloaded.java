package dev.tenon.engine;

/** A request that was not run for lack of room. It may be sent again. */
public final class Overloaded extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final Shortage shortage;

    /** What there was too little of. */
    public enum Shortage {
        QUEUE("the queue is full"),
        DEADLINE("the request used up too much of its time limit while it waited in the queue"),
        IMPORTS("the imports were not all followed within the time limit; what was parsed is kept for a second try"),
        MEMORY("the requests in flight have taken all the memory that they may"),
        HEAP("the service ran out of memory"),
        STOPPING("the service is stopping"),
        CONNECTIONS("the service has as many open connections as it may");

        private final String explanation;

        Shortage(String explanation) {
            this.explanation = explanation;
        }
    }

    public Overloaded(Shortage shortage) {
        super(shortage.explanation, null, false, false);
        this.shortage = shortage;
    }

    public Shortage shortage() {
        return shortage;
    }
}
