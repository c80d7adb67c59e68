package dev.tenon.http;

import dev.tenon.archive.Archive;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.MeteredStream;
import dev.tenon.archive.Packing;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The parts of a body by name, with each archive unpacked as it went by.
 *
 * @param bodies every part; an archive's is empty
 */
record Parts(Map<String, Body> bodies, Map<String, Archive> archives) {
    private static final Body EMPTY = new Body(new byte[0], 0);
    private static final int HEAD = 1 << 13;

    static Parts ofArchive(Archive archive) {
        return new Parts(Map.of(Upload.ARCHIVE, EMPTY), Map.of(Upload.ARCHIVE, archive));
    }

    static Parts of(Form form, ArchiveReader reader) {
        Map<String, Body> bodies = new LinkedHashMap<>();
        Map<String, Archive> archives = new HashMap<>();
        for (String name = form.nextPart(); name != null; name = form.nextPart()) {
            if (bodies.put(name, EMPTY) != null)
                throw new InvalidRequest("", "the form has the part " + Wording.quote(name) + " twice");
            try {
                InputStream content = new BufferedInputStream(form, HEAD);
                content.mark(HEAD);
                byte[] head = content.readNBytes(HEAD);
                content.reset();
                if (Packing.isArchive(head, head.length)) archives.put(name, unpacked(name, content, reader));
                else bodies.put(name, whole(content, reader));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return new Parts(bodies, archives);
    }

    static Archive unpacked(String name, InputStream content, ArchiveReader reader) {
        try {
            return reader.read(content);
        } catch (InvalidRequest refused) {
            if (name.equals(Upload.ARCHIVE)) throw refused;
            throw new InvalidRequest("", "in the part " + Wording.quote(name) + ", " + refused.getMessage());
        }
    }

    private static Body whole(InputStream content, ArchiveReader reader) throws IOException {
        byte[] bytes = MeteredStream.readAll(content, reader.memory());
        return new Body(bytes, bytes.length);
    }
}
