package dev.tenon.language;

import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Map;

/**
 * What a check gives besides diagnostics.
 *
 * @param types the answer to each query that has one
 * @param declarations the modules' exports as declaration files, where they were asked for
 * @param skipped those of the files that no configuration made part of this language after all
 */
public record Checked(Map<Query, TypeAt> types, List<SourceFile> declarations, List<SourceFile> skipped) {
    public Checked(Map<Query, TypeAt> types, List<SourceFile> declarations) {
        this(types, declarations, List.of());
    }
}
