package dev.tenon.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.Retention;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** An npm registry on loopback, which notes what it is asked and can be made to misbehave. */
public final class StubRegistry implements AutoCloseable {
    /** The lock files and packages that scripts/make-lock-files writes. */
    public static final Path FIXTURES = Path.of("src/test/resources/dev/tenon/npm");

    /** The paths that were asked for, in order. */
    public final List<String> asked = new CopyOnWriteArrayList<>();

    public final List<String> authorizations = new CopyOnWriteArrayList<>();

    /** These answer in place of the registry, by path. */
    public final Map<String, HttpHandler> faults = new ConcurrentHashMap<>();

    private final Map<String, ObjectNode> packuments = new ConcurrentHashMap<>();
    private final Map<String, byte[]> tarballs = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public StubRegistry() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            authorizations.addAll(exchange.getRequestHeaders().getOrDefault("Authorization", List.of()));
            faults.getOrDefault(path, this::serve).handle(exchange);
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public StubRegistry withFixtures() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES.resolve("tarballs"))) {
            for (Path file : files.sorted().toList()) publish(Files.readAllBytes(file));
        }
        return this;
    }

    /** The further arguments are a path, its content, and so on. Gives the version's metadata, which may be changed. */
    public ObjectNode publish(String name, String version, Object... pathsAndContents) throws IOException {
        Map<String, Object> files =
                new LinkedHashMap<>(Map.of("package/package.json", Map.of("name", name, "version", version)));
        Archives.named(pathsAndContents).forEach((path, content) -> files.put("package/" + path, content));
        return publish(Archives.tgz(files));
    }

    /** The last that is published is the latest. */
    private ObjectNode publish(byte[] tarball) throws IOException {
        JsonNode manifest =
                Api.JSON.readTree(new ArchiveReader(ArchiveLimits.DEFAULT, path -> Retention.CONTENT, bytes -> {})
                        .read(tarball, tarball.length)
                        .files()
                        .get("package/package.json")
                        .decode("")
                        .content());
        String name = manifest.get("name").asText();
        String version = manifest.get("version").asText();
        String path = pathOf(name, version);
        tarballs.put(path, tarball);
        ObjectNode packument = packuments.computeIfAbsent("/" + name, unused -> Api.JSON.createObjectNode());
        packument.withObjectProperty("dist-tags").put("latest", version);
        packument.withObjectProperty("versions").set(version, manifest);
        ((ObjectNode) manifest).putObject("dist").put("tarball", url() + path).put("integrity", integrityOf(tarball));
        return (ObjectNode) manifest;
    }

    public static String pathOf(String name, String version) {
        return "/" + name + "/-/" + name.replaceFirst(".*/", "") + "-" + version + ".tgz";
    }

    public byte[] tarball(String name, String version) {
        return tarballs.get(pathOf(name, version));
    }

    private static String integrityOf(byte[] tarball) {
        try {
            return "sha512-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-512").digest(tarball));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /** Answers as a sound registry does. */
    public void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        Object found = packuments.containsKey(path) ? packuments.get(path) : tarballs.get(path);
        answer(exchange, found == null ? 404 : 200, found == null ? "{}" : found);
    }

    /** The headers are a name, its value, and so on. */
    public static void answer(HttpExchange exchange, int status, Object body, String... headers) throws IOException {
        for (int i = 0; i < headers.length; i += 2)
            exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
        byte[] bytes = Api.bytes(body);
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
