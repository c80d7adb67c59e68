package dev.tenon.language;

import dev.tenon.diagnostic.Code;
import java.util.List;

/** One language. An instance is shared by all workers, and holds only what never changes, such as its parsed library. */
public interface Language {
    /** The name in requests, in lower case. */
    String name();

    List<String> aliases();

    /** The extensions of the files that it checks, in lower case with the dot. */
    List<String> extensions();

    /** The keys that it takes in a request's {@code options}. */
    List<OptionInfo> options();

    /** Whether a request may hold this option: one of {@link #options}, or one that is accepted and has no effect. */
    default boolean takesOption(String name) {
        return options().stream().anyMatch(option -> option.name().equals(name));
    }

    /** The codes that only this language reports. */
    List<Code> codes();

    Session openSession(Caches caches);
}
