package dev.tenon.typescript.resolve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads tsconfig.json and package.json as plain values. Comments and trailing commas are allowed. */
public final class Json {
    private static final int DEEPEST_PLACE = 3;
    private static final int BYTES_PER_VALUE = 80;
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private Json() {}

    /** The file's top object. A file that holds none is reported, and read as empty. */
    public static Map<?, ?> read(SourceFile file, Consumer<Diagnostic> report) {
        Object value = readValue(file, report);
        if (value instanceof Map<?, ?> object) return object;
        if (value != null)
            report.accept(
                    Diagnostic.error(CommonCode.SYNTAX_ERROR, file.span(0, 0), "this file must hold a JSON object"));
        return Map.of();
    }

    /** The memory that {@link #read} may take. Dense text takes forty times its length. */
    public static long bytesOf(SourceFile file) {
        String text = file.text();
        long values = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '{' || c == '[') values++;
        }
        return BYTES_PER_VALUE * values + 2L * text.length();
    }

    /** Whether the file holds a value, of which nothing is kept. If it does not parse, that is reported. */
    public static boolean holdsValue(SourceFile file, Consumer<Diagnostic> report) {
        return parse(file, report, JsonParser::skipChildren) != null;
    }

    /** Null if the file is empty, or does not parse, which is reported. */
    public static @Nullable Object readValue(SourceFile file, Consumer<Diagnostic> report) {
        return parse(file, report, parser -> MAPPER.readValue(parser, Object.class));
    }

    private interface Reader {
        @Nullable
        Object read(JsonParser parser) throws IOException;
    }

    private static @Nullable Object parse(SourceFile file, Consumer<Diagnostic> report, Reader reader) {
        try (JsonParser parser = MAPPER.createParser(file.text())) {
            if (parser.nextToken() == null) return null;
            parser.finishToken();
            return reader.read(parser);
        } catch (IOException e) {
            long offset = e instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? fault.getLocation().getCharOffset()
                    : 0;
            int at = (int) Math.max(0, Math.min(offset, file.text().length()));
            report.accept(Diagnostic.error(CommonCode.SYNTAX_ERROR, file.span(at, at), "this is not valid JSON"));
            return null;
        }
    }

    /**
     * Where each key and each string in a list stands, as far as the file parses, by the steps that lead to it: {@code
     * /compilerOptions/lib} or {@code /extends/0}.
     */
    public static Map<String, Span> places(SourceFile file) {
        Map<String, Span> places = new HashMap<>();
        try (JsonParser parser = MAPPER.createParser(file.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonStreamContext context = parser.getParsingContext();
                boolean isListed = token == JsonToken.VALUE_STRING && context.inArray();
                if ((token != JsonToken.FIELD_NAME && !isListed) || context.getNestingDepth() > DEEPEST_PLACE) continue;
                int start = (int) parser.currentTokenLocation().getCharOffset();
                int end = Math.min(
                        start + parser.getText().length() + 2, file.text().length());
                places.put(context.pathAsPointer().toString(), file.span(start, end));
            }
        } catch (IOException malformed) {
            return places;
        }
        return places;
    }

    /** A list of strings, or null if the value is anything else. */
    public static @Nullable List<String> strings(@Nullable Object value) {
        if (!(value instanceof List<?> list)) return null;
        List<String> strings = new ArrayList<>(list.size());
        for (Object element : list) {
            if (!(element instanceof String string)) return null;
            strings.add(string);
        }
        return strings;
    }
}
