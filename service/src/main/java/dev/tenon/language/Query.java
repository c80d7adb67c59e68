package dev.tenon.language;

import dev.tenon.source.SourceFile;

/** Asks for the type at an offset. */
public record Query(SourceFile file, int offset) {}
