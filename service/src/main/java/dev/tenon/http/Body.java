package dev.tenon.http;

/** The bytes of a request, in the first {@code length} places of the array. */
record Body(byte[] bytes, int length) {}
