package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Node;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;

/**
 * A file in its package.
 *
 * @param older whether its edition is 2026-02
 */
public record Unit(SourceFile file, Namespace namespace, boolean older) {
    public Span span(Node node) {
        return file.span(node.start(), node.end());
    }
}
