package dev.tenon.http;

import dev.tenon.archive.Archive;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.Packing;
import dev.tenon.engine.Wording;
import dev.tenon.intake.FileKinds;
import dev.tenon.language.InvalidRequest;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A body as named parts: those of a form, or a bare archive as the part {@code archive}, or JSON as {@code request}. */
final class Upload {
    static final String ARCHIVE = "archive";
    static final String REQUEST = "request";

    private static final int LONGEST_FILE_NAME = 260;

    private final Parts parts;
    private final ArchiveReader reader;
    private final @Nullable Boolean strips;

    /** The known parts are those of the route, beside {@code request}. */
    Upload(Received received, List<String> known, ArchiveLimits limits, FileKinds kinds, LongConsumer memory) {
        this.reader = new ArchiveReader(limits, kinds::retention, memory);
        this.strips = Query.strips(received.request());
        this.parts = received.streamed() != null ? received.streamed() : partsOf(received, reader);
        List<String> names = Stream.concat(known.stream(), Stream.of(REQUEST)).toList();
        for (String name : parts.bodies().keySet()) {
            if (names.contains(name)) continue;
            if (!Form.isAnnounced(received.request().getHeaders())) {
                String wanted =
                        known.isEmpty() ? "JSON" : "JSON, or a form with the parts " + String.join(" and ", known);
                throw new InvalidRequest("", "the body is an archive, but this route takes " + wanted);
            }
            String hint = Wording.hint(name, names);
            throw new InvalidRequest(
                    "",
                    "the form has the unknown part " + Wording.quote(name)
                            + (hint.isEmpty() ? "; its parts are " + String.join(", ", names) : hint));
        }
        for (String text : List.of(REQUEST, "patch")) {
            if (parts.archives().containsKey(text))
                throw new InvalidRequest("", "the part '" + text + "' holds an archive");
        }
    }

    private static Parts partsOf(Received received, ArchiveReader reader) {
        Body body = received.body();
        if (Form.isAnnounced(received.request().getHeaders()))
            return Parts.of(
                    new Form(
                            new ByteArrayInputStream(body.bytes(), 0, body.length()),
                            received.request().getHeaders()),
                    reader);
        return Packing.isArchive(body.bytes(), body.length())
                ? Parts.ofArchive(reader.read(body.bytes(), body.length()))
                : new Parts(Map.of(REQUEST, body), Map.of());
    }

    /** Whether the body is anything but JSON. */
    static boolean isIn(Received received) {
        return received.streamed() != null
                || Form.isAnnounced(received.request().getHeaders())
                || Packing.isArchive(received.body().bytes(), received.body().length());
    }

    /** The JSON fields; none if the part is missing. */
    Body request() {
        return parts.bodies().getOrDefault(REQUEST, new Body(new byte[] {'{', '}'}, 2));
    }

    @Nullable
    Body part(String name) {
        return parts.bodies().get(name);
    }

    /** Null if there is no such part. */
    @Nullable
    Archive archive(String name) {
        Body body = part(name);
        if (body == null || parts.archives().containsKey(name))
            return parts.archives().get(name);
        if (body.length() < LONGEST_FILE_NAME
                && new String(body.bytes(), 0, body.length(), StandardCharsets.UTF_8)
                        .matches("[ -~]+\\.(tar|tgz|gz|zip)"))
            throw new InvalidRequest("", "the part '" + name + "' holds a file's name; with curl, put @ before it");
        // Its start is no archive's, and the reader says what it is instead.
        return Parts.unpacked(name, new ByteArrayInputStream(body.bytes()), reader);
    }

    /** Without its top folder, where the query says so, or says nothing and that folder only wraps a project. */
    Archive stripped(Archive archive) {
        return strips == null ? archive.unwrapped() : strips ? archive.stripped() : archive;
    }

    /** The same, but a patch whose paths begin with the top folder shows that folder to be the project's own. */
    Archive stripped(Archive archive, List<String> patched) {
        boolean isOwn = strips == null
                && patched.stream().anyMatch(archive.files()::containsKey)
                && patched.stream().noneMatch(path -> archive.files().containsKey(archive.topFolder() + "/" + path));
        return isOwn ? archive : stripped(archive);
    }
}
