package dev.tenon.types.model;

/** Names one fact that the engine works out for a type and keeps on it. */
public final class Memo<T> {
    public static final Memo<Members> MEMBERS = new Memo<>(0, Members.class);
    public static final Memo<Type> BASE_CONSTRAINT = new Memo<>(1, Type.class);
    public static final Memo<Type> REDUCED = new Memo<>(2, Type.class);
    public static final Memo<Type> PERMISSIVE = new Memo<>(3, Type.class);
    public static final Memo<Type> RESTRICTIVE = new Memo<>(4, Type.class);
    public static final Memo<Type> KEYS = new Memo<>(5, Type.class);
    public static final Memo<Type> READ_FORM = new Memo<>(6, Type.class);
    public static final Memo<Type> WRITE_FORM = new Memo<>(7, Type.class);
    public static final Memo<Type> APPARENT = new Memo<>(8, Type.class);
    public static final Memo<Integer> GENERICITY = new Memo<>(9, Integer.class);
    public static final Memo<Footprint> FOOTPRINT = new Memo<>(10, Footprint.class);
    static final int COUNT = 11;

    final int slot;
    final Class<T> type;

    private Memo(int slot, Class<T> type) {
        this.slot = slot;
        this.type = type;
    }
}
