package dev.tenon.http;

import com.fasterxml.jackson.core.JsonParser;
import dev.tenon.engine.SharedCaches;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Spares decoding the files that each request of a client repeats. Comparing their bytes with those of an earlier request
 * is some twenty times as fast, and gives the very string that the other caches hold.
 */
record KnownTexts(SharedCaches caches) {
    private static final int SHORTEST_BODY = 64 << 10;
    /** Of a string, with its closing quote. So much of its start is hashed. */
    private static final int SHORTEST_TEXT = 96;

    private static final int VERSIONS_KEPT = 3;
    private static final byte[] FIELD = {'"', 'c', 'o', 'n', 't', 'e', 'n', 't', '"'};

    /** @param written as it stood in the body, with its closing quote */
    private record Text(byte[] written, String decoded) {}

    /** The texts that start alike and follow the same path, the latest first. */
    private record Versions(List<Text> texts) {}

    /**
     * A long value of a field {@code content}.
     *
     * @param offset of its opening quote in the shortened body
     * @param start in the whole body, after that quote
     */
    private record Place(
            int offset,
            int start,
            int end,
            long key,
            @Nullable String known) {}

    /** Null if the body is best read as it is. */
    @Nullable
    Reading open(Body body) {
        boolean isPlain = body.length() >= SHORTEST_BODY && body.bytes()[0] == '{' && body.bytes()[1] != 0;
        return isPlain && caches.areEnabled() ? new Reading(body) : null;
    }

    /** One body, with each known text cut down to an empty string. */
    final class Reading {
        private final byte[] bytes;
        private final int length;
        private final ByteArrayOutputStream shortened = new ByteArrayOutputStream();
        private final List<Place> places = new ArrayList<>();
        private int copied;
        private int next;

        private Reading(Body body) {
            this.bytes = body.bytes();
            this.length = body.length();
            int sinceText = 0;
            boolean isContent = false;
            for (int quote = indexOfQuote(0); quote < length; ) {
                int end = isContent ? passText(sinceText, quote + 1) : endOfString(quote + 1);
                if (isContent) sinceText = end;
                isContent =
                        end < length && Arrays.equals(bytes, quote, end, FIELD, 0, FIELD.length) && bytes[end] == ':';
                quote = indexOfQuote(end);
            }
            if (copied > 0) shortened.write(bytes, copied, length - copied);
        }

        /** Gives the end of the string that starts here. */
        private int passText(int sinceText, int start) {
            if (length - start < SHORTEST_TEXT) return endOfString(start);
            int shortEnd = endOfString(start, start + SHORTEST_TEXT);
            if (shortEnd < start + SHORTEST_TEXT) return shortEnd;
            CRC32C hash = new CRC32C();
            hash.update(bytes, sinceText, start + SHORTEST_TEXT - sinceText);
            long key = hash.getValue();
            int offset = shortened.size() + start - 1 - copied;
            for (Text text : versionsAt(key)) {
                int end = start + text.written.length;
                if (end > length || !Arrays.equals(bytes, start, end, text.written, 0, text.written.length)) continue;
                places.add(new Place(offset, start, end, key, text.decoded));
                shortened.write(bytes, copied, start - copied);
                copied = end - 1;
                return end;
            }
            int end = endOfString(start);
            places.add(new Place(offset, start, end, key, null));
            return end;
        }

        private List<Text> versionsAt(long key) {
            Versions versions = caches.text(key, Versions.class);
            return versions == null ? List.of() : versions.texts;
        }

        private int indexOfQuote(int from) {
            int at = from;
            while (at < length && bytes[at] != '"') at++;
            return at;
        }

        private int endOfString(int start) {
            return endOfString(start, length);
        }

        /** After its closing quote, or the limit if that comes first. */
        private int endOfString(int start, int limit) {
            for (int at = start; at < limit; at++) {
                if (bytes[at] == '"') return at + 1;
                if (bytes[at] == '\\') at++;
            }
            return limit;
        }

        Body shortened() {
            return copied == 0 ? new Body(bytes, length) : new Body(shortened.toByteArray(), shortened.size());
        }

        /** The string at which a parser of the shortened body stands. */
        String textAt(JsonParser parser) throws IOException {
            long offset = parser.currentTokenLocation().getByteOffset();
            if (next == places.size() || places.get(next).offset != offset) return parser.getText();
            Place place = places.get(next++);
            if (place.known != null) return place.known;
            List<Text> texts = new ArrayList<>();
            texts.add(new Text(Arrays.copyOfRange(bytes, place.start, place.end), parser.getText()));
            versionsAt(place.key).stream().limit(VERSIONS_KEPT - 1).forEach(texts::add);
            long size = texts.stream()
                    .mapToLong(text -> text.written.length + 2L * text.decoded.length())
                    .sum();
            caches.keepText(place.key, new Versions(List.copyOf(texts)), size);
            return texts.get(0).decoded;
        }

        /** False if a text was cut where something other than source was read. */
        boolean isUsedUp() {
            return places.stream().skip(next).allMatch(place -> place.known == null);
        }
    }
}
