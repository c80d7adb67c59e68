package dev.tenon.typescript.api;

import dev.tenon.typescript.project.Project;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One version of a library, loaded as far as its entries lead.
 *
 * @param name what consumers import it by, or null if that is the entry's path
 * @param isPackage whether its entries come from a package.json
 * @param project checks the package's own files that an entry reaches, unless they are its published declarations
 */
public record Release(
        @Nullable String name, boolean isPackage, Map<EntryFile.Key, EntryFile> entries, Project project) {}
