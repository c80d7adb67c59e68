package dev.tenon.engine;

/** A request that holds more than a limit allows. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String setting;
    private final long limit;

    /** The setting is the name of the limit, such as {@code maxFiles}. */
    public TooLarge(String setting, long limit, String message) {
        super(message, null, false, false);
        this.setting = setting;
        this.limit = limit;
    }

    /** Refuses a list, named by its field, that is longer than its limit. */
    public static void require(int count, int limit, String field, String setting) {
        if (count > limit)
            throw new TooLarge(setting, limit, "'" + field + "' has more than the limit of " + limit + " entries");
    }

    public String setting() {
        return setting;
    }

    public long limit() {
        return limit;
    }
}
