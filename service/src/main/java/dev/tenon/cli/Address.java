package dev.tenon.cli;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The URL of a service or a proxy. It prints without the user and password that it may hold. */
final class Address {
    private static final int LAST_PORT = 65_535;

    final URL url;

    private Address(URL url) {
        this.url = url;
    }

    /** The setting is named in the refusal. */
    static Address parse(String text, String setting) {
        try {
            URL url = new URI(text).toURL();
            boolean hasHost = url.getHost() != null && !url.getHost().isEmpty() && url.getPort() <= LAST_PORT;
            if (hasHost && List.of("http", "https").contains(url.getProtocol())) return new Address(url);
        } catch (URISyntaxException | MalformedURLException | IllegalArgumentException malformed) {
            // Its message would show the password.
        }
        throw new UsageError(setting + " must be a URL such as http://127.0.0.1:8080, not '" + masked(text) + "'");
    }

    private static String masked(String text) {
        return text.replaceFirst("(?s)^(\\w+://)?.*@", "$1");
    }

    Address below(String route) {
        return parse(url.toString().replaceFirst("/+$", "") + route, "the service's address");
    }

    Address resolve(String location) {
        try {
            return parse(url.toURI().resolve(new URI(location)).toString(), "a redirect");
        } catch (URISyntaxException malformed) {
            return parse(location, "a redirect");
        }
    }

    String host() {
        return url.getHost().toLowerCase(Locale.ROOT);
    }

    int port() {
        return url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
    }

    boolean isSecure() {
        return url.getProtocol().equals("https");
    }

    /** The same origin, or the same host over TLS. */
    boolean mayShareSecretsWith(Address other) {
        return host().equals(other.host())
                && (isSecure() == other.isSecure() ? port() == other.port() : other.isSecure());
    }

    /** As {@code user:password}. */
    @Nullable
    String login() {
        String written = url.getUserInfo();
        if (written == null) return null;
        String login = URLDecoder.decode(written.replace("+", "%2B"), StandardCharsets.UTF_8);
        return written.contains(":") ? login : login + ":";
    }

    @Nullable
    String basicCredentials() {
        String login = login();
        return login == null
                ? null
                : "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return url.getUserInfo() == null ? url.toString() : url.toString().replace(url.getUserInfo() + "@", "");
    }
}
