package dev.tenon.luanext.program;

import dev.tenon.luanext.binding.BoundFile;

/** A file of the bundle as the parse cache holds it. The fingerprints are empty where no cache needs them. */
public record ParsedFile(BoundFile bound, String contentHash, String surfaceHash) {}
