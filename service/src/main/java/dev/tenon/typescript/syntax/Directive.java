package dev.tenon.typescript.syntax;

import dev.tenon.source.Span;

/** A ts-ignore comment, or a ts-expect-error comment if it expects an error. */
public record Directive(boolean expectsError, Span span) {}
