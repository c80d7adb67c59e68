package dev.tenon.engine;

import dev.tenon.language.Caches;
import dev.tenon.language.Language;
import dev.tenon.language.Session;
import dev.tenon.source.SourceFile;
import java.util.HashMap;
import java.util.Map;

/** One worker's session for each language. */
final class Sessions {
    private final Map<Language, Session> open = new HashMap<>();
    private final Caches caches;

    Sessions(Caches caches) {
        this.caches = caches;
    }

    Session of(Language language) {
        return open.computeIfAbsent(language, unused -> language.openSession(caches));
    }

    int linesOf(SourceFile file) {
        return caches.linesOf(file);
    }

    /** For another thread, over the same caches. */
    Sessions another() {
        return new Sessions(caches);
    }

    /** After a fault no session's state can be trusted. */
    void discard() {
        open.clear();
    }
}
