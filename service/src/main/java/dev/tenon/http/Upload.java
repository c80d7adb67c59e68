package dev.tenon.http;

import dev.tenon.archive.Archive;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.Packing;
import dev.tenon.intake.FileKinds;
import dev.tenon.language.InvalidRequest;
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

    private final Map<String, Body> parts;
    private final ArchiveReader reader;
    private final @Nullable Boolean strips;

    /** The known parts are those of the route, beside {@code request}. */
    Upload(Received received, List<String> known, ArchiveLimits limits, FileKinds kinds, LongConsumer memory) {
        Body body = received.body();
        this.reader = new ArchiveReader(limits, kinds::retention, memory);
        this.strips = Query.strips(received.request());
        if (Form.isAnnounced(received.request().getHeaders())) {
            List<String> names =
                    Stream.concat(known.stream(), Stream.of(REQUEST)).toList();
            this.parts = Form.parts(body, received.request().getHeaders(), names, memory);
        } else if (!Packing.isArchive(body.bytes(), body.length())) {
            this.parts = Map.of(REQUEST, body);
        } else if (known.contains(ARCHIVE)) {
            this.parts = Map.of(ARCHIVE, body);
        } else {
            String wanted = known.isEmpty() ? "JSON" : "JSON, or a form with the parts " + String.join(" and ", known);
            throw new InvalidRequest("", "the body is an archive, but this route takes " + wanted);
        }
    }

    /** Whether the body is anything but JSON. */
    static boolean isIn(Received received) {
        return Form.isAnnounced(received.request().getHeaders())
                || Packing.isArchive(received.body().bytes(), received.body().length());
    }

    /** The JSON fields; none if the part is missing. */
    Body request() {
        return parts.getOrDefault(REQUEST, new Body(new byte[] {'{', '}'}, 2));
    }

    @Nullable
    Body part(String name) {
        return parts.get(name);
    }

    /** Null if there is no such part. */
    @Nullable
    Archive archive(String name) {
        Body body = parts.get(name);
        if (body == null) return null;
        if (body.length() < LONGEST_FILE_NAME
                && new String(body.bytes(), 0, body.length(), StandardCharsets.UTF_8)
                        .matches("[ -~]+\\.(tar|tgz|gz|zip)"))
            throw new InvalidRequest("", "the part '" + name + "' holds a file's name; with curl, put @ before it");
        try {
            return reader.read(body.bytes(), body.length());
        } catch (InvalidRequest refused) {
            if (name.equals(ARCHIVE)) throw refused;
            throw new InvalidRequest("/" + name, "in '" + name + "', " + refused.getMessage());
        }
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
