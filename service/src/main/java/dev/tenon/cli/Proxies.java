package dev.tenon.cli;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Opens connections as {@code HTTP_PROXY}, {@code HTTPS_PROXY} and {@code NO_PROXY} say, in lower or upper case. */
record Proxies(Environment environment) {
    HttpURLConnection open(Address target) throws IOException {
        Address proxy = proxyFor(target);
        if (proxy == null) return (HttpURLConnection) target.url.openConnection();
        String login = proxy.login();
        // Java keeps a password from the proxy of a TLS connection unless it is told not to.
        if (login != null) System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
        HttpURLConnection connection = (HttpURLConnection) target.url.openConnection(
                new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port())));
        if (login != null) connection.setAuthenticator(new ProxyLogin(login));
        return connection;
    }

    /** Loopback never goes through a proxy, which would take it to mean itself. */
    @Nullable
    Address proxyFor(Address target) {
        String name = target.isSecure() ? "HTTPS_PROXY" : "HTTP_PROXY";
        String proxy = variable(name);
        if (proxy == null || target.host().matches("localhost|127(\\.\\d+){3}|\\[::1]")) return null;
        String exempt = variable("NO_PROXY");
        if (exempt != null && Arrays.stream(exempt.split("[,\\s]+")).anyMatch(entry -> covers(entry, target)))
            return null;
        return Address.parse(proxy.contains("://") ? proxy : "http://" + proxy, name);
    }

    /** An entry is {@code *}, a host or a domain above it with or without a port, or an IPv4 network. */
    private static boolean covers(String entry, Address target) {
        if (entry.matches("\\d{1,3}(\\.\\d{1,3}){3}/\\d{1,2}")) {
            int slash = entry.indexOf('/');
            int ignored = Math.max(32 - Integer.parseInt(entry.substring(slash + 1)), 0);
            return target.host().matches("\\d{1,3}(\\.\\d{1,3}){3}")
                    && bits(target.host()) >> ignored == bits(entry.substring(0, slash)) >> ignored;
        }
        String domain = entry.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
        String host = "." + target.host();
        return entry.equals("*")
                || host.endsWith("." + domain)
                || host.equals(".[" + domain + "]")
                || (host + ":" + target.port()).endsWith("." + domain);
    }

    private static long bits(String address) {
        return Arrays.stream(address.split("\\."))
                .mapToLong(Long::parseLong)
                .reduce(0, (all, part) -> all * 256 + part);
    }

    private @Nullable String variable(String name) {
        String lower = environment.variable(name.toLowerCase(Locale.ROOT));
        return lower != null ? lower : environment.variable(name);
    }

    private static final class ProxyLogin extends Authenticator {
        private final String login;

        ProxyLogin(String login) {
            this.login = login;
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            int colon = login.indexOf(':');
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(
                            login.substring(0, colon),
                            login.substring(colon + 1).toCharArray())
                    : null;
        }
    }
}
