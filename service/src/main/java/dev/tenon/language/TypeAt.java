package dev.tenon.language;

import dev.tenon.source.Span;

/** The printed type of the name or expression at a span. */
public record TypeAt(Span span, String type) {}
