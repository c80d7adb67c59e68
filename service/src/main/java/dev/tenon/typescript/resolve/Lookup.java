package dev.tenon.typescript.resolve;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that say where imports lead. Folders and substitutions are relative to the workspace's root.
 *
 * @param folder that of the configuration
 * @param typeRoots null for each {@code node_modules/@types} from the folder upwards
 * @param conditions further conditions that hold in a package's {@code exports}
 * @param suffixes what may stand before a file's extension, in the order of trying
 * @param layout null where the workspace has no configuration
 */
public record Lookup(
        Strategy strategy,
        String folder,
        @Nullable String baseUrl,
        StarPatterns<List<String>> paths,
        List<String> rootDirs,
        @Nullable List<String> typeRoots,
        List<String> conditions,
        List<String> suffixes,
        Set<Feature> features,
        @Nullable OutputLayout layout) {
    /** The values of {@code moduleResolution}. Node 16 stands for the later ones too. */
    public enum Strategy {
        CLASSIC,
        NODE10,
        NODE16,
        BUNDLER
    }

    /** What is read or followed. */
    public enum Feature {
        EXPORTS,
        IMPORTS,
        JSON,
        LINKS
    }

    /** As a bundler does, with no option. */
    public static Lookup defaults() {
        return new Lookup(
                Strategy.BUNDLER,
                "",
                null,
                new StarPatterns<>(),
                List.of(),
                null,
                List.of(),
                List.of(""),
                Set.of(Feature.values()),
                null);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
