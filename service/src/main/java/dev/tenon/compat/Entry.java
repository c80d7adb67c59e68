package dev.tenon.compat;

import dev.tenon.language.Side;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to import a library, in both of its versions.
 *
 * @param subpath as {@code exports} in a package.json has it
 * @param specifier what consumers import; null where the declarations are global
 * @param consumer the path that a proof goes by
 * @param place where the earlier version offers it
 * @param unlisted whether only a wildcard exposes it, among the files that the package is built from
 */
public record Entry(
        String subpath,
        @Nullable String specifier,
        String consumer,
        Span place,
        boolean unlisted,
        Exports before,
        Exports after,
        ConsumerCheck check) {
    /** The exports of one version. */
    public record Exports(State state, Map<String, Export> byName) {
        public static Exports of(Map<String, Export> byName) {
            return new Exports(State.KNOWN, byName);
        }

        public static Exports none(State why) {
            return new Exports(why, Map.of());
        }
    }

    /** How much is known of an entry in one version. */
    public enum State {
        KNOWN,
        /** There may be more exports, in a module that is missing or in text that does not parse. */
        PARTLY_KNOWN,
        ABSENT,
        /** It can be imported, and not required. */
        IMPORT_ONLY,
        /** It can be required, and not imported. */
        REQUIRE_ONLY;

        boolean isOffered() {
            return this == KNOWN || this == PARTLY_KNOWN;
        }
    }

    /** Checks a consumer of this entry. */
    @FunctionalInterface
    public interface ConsumerCheck {
        /** Whether it has errors against one version. A limit passes through. */
        boolean fails(SourceFile consumer, Side side);
    }
}
