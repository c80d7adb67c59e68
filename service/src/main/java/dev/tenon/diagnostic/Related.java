package dev.tenon.diagnostic;

import dev.tenon.source.Span;

/** Another place that helps to understand a diagnostic, usually a declaration. */
public record Related(Span span, String message) {
    public Related {
        message = Elision.of(message);
    }
}
