package dev.tenon.http;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import dev.tenon.report.Format;
import dev.tenon.report.Renderer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** Reads from a request's query the form in which it wants its answer. */
final class Query {
    private static final List<String> PARAMETERS = List.of("format", "color", "root", "strip");
    private static final int LONGEST_ROOT = 1024;

    private final Renderer plainJson;

    Query(Catalogue catalogue) {
        this.plainJson = new Renderer(Format.JSON, false, "", catalogue);
    }

    Renderer renderer(Request request, Operation operation) {
        if (request.getHttpURI().getQuery() == null) return plainJson;
        Fields query = parameters(request);
        refuseMisspelt(query.getNames());
        Format format = Format.named(Objects.requireNonNullElse(query.getValue("format"), "json"), operation.formats());
        String color = Objects.requireNonNullElse(query.getValue("color"), "false");
        if (!color.equals("true") && !color.equals("false"))
            throw new InvalidRequest("", "'color' must be true or false, not " + Wording.quote(color));
        String root = Objects.requireNonNullElse(query.getValue("root"), "");
        if (root.length() > LONGEST_ROOT)
            throw new InvalidRequest("", "'root' is longer than " + LONGEST_ROOT + " characters");
        return new Renderer(format, color.equals("true"), root, plainJson.catalogue());
    }

    /** Whether an archive's top folder is to go. Null leaves it to what the archive holds. */
    static @Nullable Boolean strips(Request request) {
        String strip = parameters(request).getValue("strip");
        if (strip == null || strip.equals("0") || strip.equals("1")) return strip == null ? null : strip.equals("1");
        throw new InvalidRequest("", "'strip' must be 0 or 1, not " + Wording.quote(strip));
    }

    /** Other unknown parameters may be a proxy's or a cache's. */
    private static void refuseMisspelt(Set<String> names) {
        for (String name : names) {
            String hint = PARAMETERS.contains(name) ? "" : Wording.hint(name, PARAMETERS);
            if (!hint.isEmpty())
                throw new InvalidRequest("", "the query has the unknown parameter " + Wording.quote(name) + hint);
        }
    }

    private static Fields parameters(Request request) {
        try {
            return Request.extractQueryParameters(request);
        } catch (RuntimeException malformed) {
            throw new InvalidRequest("", "the query is not percent-encoded UTF-8");
        }
    }
}
