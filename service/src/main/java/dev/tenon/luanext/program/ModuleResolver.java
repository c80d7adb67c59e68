package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.config.Settings;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the file that a specifier names, in a bundle or on the way to one. */
public final class ModuleResolver {
    private final PathResolver paths;
    private final RequirePath requirePath;

    /**
     * @param files gives the file at a path, or null
     * @param known the files among which a Lua module is also found by the end of its path
     * @param libraries the folders from which Lua's path starts, besides the project's
     */
    public ModuleResolver(
            Function<String, @Nullable SourceFile> files,
            List<SourceFile> known,
            Options options,
            Settings settings,
            Set<String> libraries,
            Budget budget) {
        paths = new PathResolver(files, options, budget);
        requirePath = new RequirePath(files, known, settings, libraries, budget);
    }

    public @Nullable SourceFile find(SourceFile from, String specifier) {
        SourceFile found = byPath(from, specifier);
        return found != null || PathResolver.isRelative(specifier) ? found : byName(from, specifier);
    }

    /** By the {@code paths} option, or from the importing file. These come before a module that is only declared. */
    @Nullable
    SourceFile byPath(SourceFile from, String specifier) {
        SourceFile found = paths.mapped(specifier);
        return found == null && PathResolver.isRelative(specifier) ? paths.relative(from, specifier) : found;
    }

    /** Plain Lua also has the runtime's path. */
    @Nullable
    SourceFile byName(SourceFile from, String specifier) {
        SourceFile found = paths.named(specifier);
        return found != null || FileKind.of(from.path()) != FileKind.PLAIN ? found : requirePath.find(from, specifier);
    }
}
