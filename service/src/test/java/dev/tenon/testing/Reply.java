package dev.tenon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;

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

    /** Each diagnostic of an answer as {@code path:line code}. */
    public List<String> places() {
        assertThat(status).as(text).isEqualTo(200);
        List<String> places = new ArrayList<>();
        for (JsonNode found : json().get("diagnostics"))
            places.add(found.get("path").asText() + ":" + found.at("/range/start/line") + " "
                    + found.get("code").asText());
        return places;
    }

    /** Empty if there is none. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }
}
