package dev.tenon.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;

/** An HTTP response, with its body gunzipped. */
public record Reply(int status, HttpHeaders headers, String text) {
    public JsonNode json() {
        try {
            return Api.JSON.readTree(text);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    /** The text of the value at a JSON pointer. */
    public String at(String pointer) {
        JsonNode value = json().at(pointer);
        return value.isContainerNode() ? value.toString() : value.asText();
    }

    /** Empty if there is none. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }
}
