package dev.tenon.playground;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tenon.testing.Api;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** Share links as docs/playground.md defines them, made and read without the page's own code. */
final class Links {
    private Links() {}

    static String to(Object sketch) throws IOException {
        try (DeflaterInputStream packed = new DeflaterInputStream(new ByteArrayInputStream(Api.bytes(sketch)))) {
            return "/#v1." + Base64.getUrlEncoder().withoutPadding().encodeToString(packed.readAllBytes());
        }
    }

    static String toProgram(String language, String... pathsAndContents) throws IOException {
        Map<String, Object> sketch = Api.bundle(pathsAndContents);
        sketch.putAll(Map.of("view", "check", "language", language));
        return to(sketch);
    }

    static JsonNode read(String link) throws IOException {
        byte[] packed = Base64.getUrlDecoder().decode(link.split("#v1\\.", 2)[1]);
        return Api.JSON.readTree(new InflaterInputStream(new ByteArrayInputStream(packed)));
    }
}
