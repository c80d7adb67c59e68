package dev.tenon.npm;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a name under {@code node_modules} leads to. */
sealed interface Installed {
    /** The folder that holds its files. */
    String home();

    /** One of the project's own folders. */
    record Local(String home) implements Installed {}

    /**
     * A package of the registry.
     *
     * @param locked its dependencies, or null to go by the ranges in its {@code package.json}
     */
    record Fetched(
            String home,
            Release release,
            @Nullable Integrity integrity,
            @Nullable Map<String, Dependency> locked) implements Installed {}
}
