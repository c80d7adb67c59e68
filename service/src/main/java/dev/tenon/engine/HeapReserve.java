package dev.tenon.engine;

import java.lang.ref.SoftReference;
import java.util.function.BooleanSupplier;

/**
 * Memory that the JVM takes back just before it would run out. That tells the heavy checks to end, while the reserve
 * keeps every other thread from an {@link OutOfMemoryError}.
 */
final class HeapReserve {
    private static final int PIECES = 64;
    /** Small enough that a collector needs no run of free regions for one. */
    private static final int PIECE_BYTES = 256 << 10;

    private SoftReference<byte[][]> reserve = new SoftReference<>(null);

    /** Gives what tells whether the heap has run short from now on. Each use also keeps an idle reserve from ageing out. */
    synchronized BooleanSupplier watch() {
        if (reserve.get() == null) reserve = new SoftReference<>(new byte[PIECES][PIECE_BYTES]);
        SoftReference<byte[][]> watched = reserve;
        return () -> watched.get() == null;
    }
}
