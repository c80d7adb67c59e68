package dev.tenon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecentValuesTest {
    private static final int MIB = 1 << 20;
    private static final int ROOM_FOR_TEN = 10 * MIB + MIB / 2;

    private final RecentValues<Integer> cache = new RecentValues<>(ROOM_FOR_TEN);

    @Test
    void aFullCacheTakesNewValuesHoweverOftenTheOldOnesWereUsed() {
        for (int key = 0; key < 10; key++) cache.put(key, "old", MIB);
        for (int use = 0; use < 100; use++) cache.get(use % 10, String.class);
        for (int key = 10; key < 18; key++) cache.put(key, "new", MIB);

        for (int key = 10; key < 18; key++)
            assertThat(cache.get(key, String.class)).isEqualTo("new");
        assertThat(cache.use()).isEqualTo(new CacheUse(108, 0, 8, 10));
    }

    @Test
    void dropsWhatWasUsedLongestAgo() {
        for (int key = 0; key < 10; key++) cache.put(key, "old", MIB);
        cache.get(0, String.class);
        cache.put(10, "new", MIB);

        assertThat(cache.get(0, String.class)).isEqualTo("old");
        assertThat(cache.get(1, String.class)).isNull();
    }

    @Test
    void aReplacedValueGivesItsRoomBack() {
        for (int round = 0; round < 100; round++) cache.put(round % 2, "again", MIB);

        assertThat(cache.use()).isEqualTo(new CacheUse(0, 0, 0, 2));
    }

    @Test
    void oneHugeValueDoesNotEmptyIt() {
        cache.put(0, "small", MIB);
        cache.put(1, "huge", 10 * MIB);

        assertThat(cache.get(0, String.class)).isEqualTo("small");
        assertThat(cache.get(1, String.class)).isNull();
    }
}
