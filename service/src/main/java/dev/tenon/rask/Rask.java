package dev.tenon.rask;

import dev.tenon.diagnostic.Code;
import dev.tenon.language.Caches;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.Session;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.resolve.LibraryLoader;
import java.util.List;

/** The Rask language. */
public final class Rask implements Language {
    static final String EDITION = "edition";
    static final String CURRENT_EDITION = "2026-08";
    static final String OLDER_EDITION = "2026-02";
    static final String EXTENSION = ".rk";

    /** The library is loaded when the first session needs it, and shared from then on. */
    private static final class Shared {
        static final Library LIBRARY = LibraryLoader.load();
    }

    @Override
    public String name() {
        return "rask";
    }

    @Override
    public List<String> aliases() {
        return List.of("rk");
    }

    @Override
    public List<String> extensions() {
        return List.of(EXTENSION);
    }

    @Override
    public List<OptionInfo> options() {
        return List.of(new OptionInfo(
                EDITION,
                "string",
                null,
                List.of(CURRENT_EDITION, OLDER_EDITION),
                "The edition whose rules apply. Without it, each file's spellings decide."));
    }

    @Override
    public List<Code> codes() {
        return List.of(RaskCode.values());
    }

    @Override
    public Session openSession(Caches caches) {
        return new RaskSession(Shared.LIBRARY, caches);
    }
}
