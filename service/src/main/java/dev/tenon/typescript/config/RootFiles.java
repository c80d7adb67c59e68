package dev.tenon.typescript.config;

import dev.tenon.source.Span;
import java.util.List;
import java.util.function.Supplier;

/**
 * The files that a project starts from. Paths and patterns are relative to the workspace's root.
 *
 * @param place the key that says so
 */
public record RootFiles(
        List<Configuration.Mention> files, List<String> include, List<String> exclude, Supplier<Span> place) {}
