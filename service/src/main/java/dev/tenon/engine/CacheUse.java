package dev.tenon.engine;

/**
 * How one cache has fared since the start.
 *
 * @param entries how many it holds now
 */
public record CacheUse(long hits, long misses, long evictions, long entries) {}
