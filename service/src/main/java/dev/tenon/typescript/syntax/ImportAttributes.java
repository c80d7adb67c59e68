package dev.tenon.typescript.syntax;

import dev.tenon.source.Span;
import java.util.Map;

/** What follows {@code with} in an import, an export or an import type. */
public record ImportAttributes(StringLiteral module, Span span, Map<String, String> values, boolean saysAssert) {}
