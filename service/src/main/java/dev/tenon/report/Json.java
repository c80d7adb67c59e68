package dev.tenon.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON as a stream, which is several times cheaper than building a tree or reflecting on records. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Writes something to a generator. */
    public interface Writer {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes the fields of one element of a list. */
    public interface Fields<T> {
        void write(JsonGenerator json, T element) throws IOException;
    }

    /** The value as UTF-8. */
    public static byte[] value(Writer value) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            value.write(json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** An object with these fields, as UTF-8. */
    public static byte[] object(Writer fields) {
        return value(json -> {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        });
    }

    /** A field that holds an object. */
    public static void object(JsonGenerator json, String name, Writer fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write(json);
        json.writeEndObject();
    }

    /** A field that holds a list of objects. */
    public static <T> void objects(JsonGenerator json, String name, Iterable<T> elements, Fields<T> fields)
            throws IOException {
        json.writeFieldName(name);
        objects(json, elements, fields);
    }

    /** A list of objects. */
    public static <T> void objects(JsonGenerator json, Iterable<T> elements, Fields<T> fields) throws IOException {
        json.writeStartArray();
        for (T element : elements) {
            json.writeStartObject();
            fields.write(json, element);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** A field that holds a list of strings. */
    public static void strings(JsonGenerator json, String name, Iterable<String> elements) throws IOException {
        json.writeArrayFieldStart(name);
        for (String element : elements) json.writeString(element);
        json.writeEndArray();
    }

    /** A null, boolean, number or string, or a list or map of those. */
    public static void plain(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Collection<?> list) {
            json.writeStartArray();
            for (Object element : list) plain(json, element);
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                plain(json, entry.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeObject(value);
        }
    }

    /** An enum constant as clients see it, such as {@code not-assignable}. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
