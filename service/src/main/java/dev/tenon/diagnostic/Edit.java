package dev.tenon.diagnostic;

import dev.tenon.source.Span;

/** Replaces a span with text. An empty span inserts. */
public record Edit(Span span, String text) {}
