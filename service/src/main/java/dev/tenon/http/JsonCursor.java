package dev.tenon.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.tenon.engine.TooLarge;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a request's JSON once, and names the field in each refusal. A null field counts as a missing one. */
final class JsonCursor {
    /** Bounds the lists and maps that have no limit of their own, whose values take far more room than their text. */
    private static final int MOST_SMALL_VALUES = 200_000;

    private static final int LONGEST_STRING = 4096;
    private static final int LONGEST_NAME_SHOWN = 60;

    private final JsonParser parser;
    private final KnownTexts.@Nullable Reading known;
    private int smallValues;

    /** Reads the value at the cursor. */
    interface Reader<T> {
        T read(JsonCursor json) throws IOException;
    }

    private JsonCursor(JsonParser parser, KnownTexts.@Nullable Reading known) {
        this.known = known;
        this.parser = parser;
    }

    static JsonFactory factory(int maxNesting) {
        return JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Math.max(maxNesting, 8))
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNameLength(4096)
                        .build())
                .build();
    }

    /** Passes over the long strings that were read before. */
    static <T> T read(JsonFactory factory, Body body, KnownTexts texts, Reader<T> reader) {
        KnownTexts.Reading known = texts.open(body);
        try {
            if (known != null) return read(factory, known.shortened(), known, reader);
        } catch (InvalidRequest misplaced) {
            // The refusal must name its place in the whole body.
        }
        return read(factory, body, reader);
    }

    static <T> T read(JsonFactory factory, Body body, Reader<T> reader) {
        return read(factory, body, (KnownTexts.Reading) null, reader);
    }

    private static <T> T read(JsonFactory factory, Body body, KnownTexts.@Nullable Reading known, Reader<T> reader) {
        try (JsonParser parser = factory.createParser(body.bytes(), 0, body.length())) {
            T value = new JsonCursor(parser, known).whole(reader);
            if (known != null && !known.isUsedUp()) throw new InvalidRequest("", "a known text is no source");
            return value;
        } catch (IOException undecodable) {
            throw new InvalidRequest("", "the body is not text in UTF-8 or UTF-16");
        }
    }

    private <T> T whole(Reader<T> reader) throws IOException {
        try {
            if (parser.nextToken() == null)
                throw new InvalidRequest("", "the body is empty, but must be a JSON object");
            T value = reader.read(this);
            if (parser.nextToken() != null) throw new InvalidRequest("", "the body goes on after its JSON object");
            return value;
        } catch (JsonProcessingException malformed) {
            int maxNesting = parser.streamReadConstraints().getMaxNestingDepth();
            if (parser.getParsingContext().getNestingDepth() > maxNesting)
                throw new InvalidRequest("", "the JSON nests deeper than the limit of " + maxNesting + " levels");
            JsonLocation at = malformed.getLocation() == null ? parser.currentLocation() : malformed.getLocation();
            String cause = JsonFaults.describe(malformed);
            throw new InvalidRequest(
                    "",
                    "the body is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ": "
                            + cause);
        }
    }

    void startObject() throws IOException {
        expect(parser.currentToken() == JsonToken.START_OBJECT, "an object");
    }

    /** Moves to the value of the object's next field, and gives its name; null at the end. */
    @Nullable
    String nextField() throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) return name;
        }
        return null;
    }

    boolean isList() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    /** A name, a path or an option's value. */
    String string() throws IOException {
        expect(parser.currentToken() == JsonToken.VALUE_STRING, "a string");
        if (parser.getTextLength() > LONGEST_STRING) throw invalid("is longer than " + LONGEST_STRING + " characters");
        return parser.getText();
    }

    /** Source, which may be as long as the body. */
    String text() throws IOException {
        expect(parser.currentToken() == JsonToken.VALUE_STRING, "a string");
        return known == null ? parser.getText() : known.textAt(parser);
    }

    boolean bool() throws IOException {
        expect(parser.currentToken().isBoolean(), "true or false");
        return parser.getBooleanValue();
    }

    /** A line or a column. */
    int positive() throws IOException {
        expect(parser.currentToken() == JsonToken.VALUE_NUMBER_INT, "a whole number");
        if (parser.getNumberType() != JsonParser.NumberType.INT || parser.getIntValue() < 1)
            throw invalid("must be between 1 and " + Integer.MAX_VALUE);
        return parser.getIntValue();
    }

    /** The setting names the limit on the list's length. */
    <T> List<T> list(Reader<T> element, int limit, String setting) throws IOException {
        expect(isList(), "a list");
        List<T> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (elements.size() == limit) {
                parser.skipChildren();
                TooLarge.require(
                        limit + 1, limit, path(parser.getParsingContext().getParent()), setting);
            }
            elements.add(element.read(this));
        }
        return elements;
    }

    /** A list that has no limit of its own. */
    <T> List<T> list(Reader<T> element) throws IOException {
        countSmallValue();
        return list(
                json -> {
                    countSmallValue();
                    return element.read(json);
                },
                Integer.MAX_VALUE,
                "");
    }

    private void countSmallValue() {
        if (++smallValues > MOST_SMALL_VALUES)
            throw new InvalidRequest(
                    "", "the body holds more than " + MOST_SMALL_VALUES + " options, names and changed lines");
    }

    /** An object of any JSON values. */
    Map<String, Object> plainObject() throws IOException {
        startObject();
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String name = nextField(); name != null; name = nextField()) fields.put(name, plain());
        return fields;
    }

    private Object plain() throws IOException {
        countSmallValue();
        return switch (parser.currentToken()) {
            case START_OBJECT -> plainObject();
            case START_ARRAY -> list(JsonCursor::plain);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            default -> string();
        };
    }

    /** The value of a field that the object just read had to have. */
    <T> T required(@Nullable T value, String name) {
        if (value == null) throw invalid("lacks the field '" + name + "'");
        return value;
    }

    InvalidRequest unknownField(String name, String... known) throws IOException {
        parser.skipChildren();
        JsonStreamContext object = parser.getParsingContext();
        String hint = Wording.hint(name, List.of(known));
        return new InvalidRequest(
                object.pathAsPointer().toString(),
                subject(object.getParent()) + " has the unknown field " + Wording.quote(name)
                        + (hint.isEmpty() ? "; its fields are " + String.join(", ", known) : hint));
    }

    /** Refuses the value that was just read. */
    InvalidRequest invalid(String fault) {
        JsonStreamContext context = parser.getParsingContext();
        return new InvalidRequest(context.pathAsPointer().toString(), subject(context) + " " + fault);
    }

    private void expect(boolean holds, String wanted) throws IOException {
        if (holds) return;
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "a string";
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Wording.quote(parser.getText());
            default -> parser.getText();
        };
        parser.skipChildren();
        throw invalid("must be " + wanted + ", not " + found);
    }

    private static String subject(JsonStreamContext context) {
        return context.inRoot() ? "the body" : "'" + path(context) + "'";
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) return "";
        String outer = path(context.getParent());
        if (context.inArray()) return outer + "[" + context.getCurrentIndex() + "]";
        String name = context.getCurrentName();
        return (outer.isEmpty() ? "" : outer + ".") + (name.length() > LONGEST_NAME_SHOWN ? "…" : name);
    }
}
