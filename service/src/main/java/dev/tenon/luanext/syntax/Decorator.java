package dev.tenon.luanext.syntax;

import java.util.List;

/** The name is the dotted path without arguments, and the root is its first part. */
public record Decorator(int start, int end, String name, Expr.Name root, List<Expr> arguments) implements Node {}
