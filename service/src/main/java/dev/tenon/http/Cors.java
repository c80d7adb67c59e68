package dev.tenon.http;

import java.util.List;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Lets the pages of the configured origins call the API. Credentials in cookies are never allowed. */
record Cors(List<String> origins) {
    /** Adds the headers that the request's origin is owed, and tells whether the request is a preflight that they answer. */
    boolean answer(Request request, HttpFields.Mutable headers) {
        if (origins.isEmpty()) return false;
        boolean anyOrigin = origins.contains("*");
        if (!anyOrigin) headers.add(HttpHeader.VARY, "Origin");
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (origin == null || !(anyOrigin || origins.contains(origin))) return false;
        headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, anyOrigin ? "*" : origin);
        if (!request.getMethod().equals("OPTIONS")) {
            headers.put(
                    HttpHeader.ACCESS_CONTROL_EXPOSE_HEADERS, "Tenon-Ok, Tenon-Complete, X-Request-Id, Retry-After");
            return false;
        }
        headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
        headers.put(
                HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, Content-Type, Content-Encoding, X-Request-Id");
        headers.put(HttpHeader.ACCESS_CONTROL_MAX_AGE, "7200");
        return true;
    }
}
