package dev.tenon.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, serving in a process of its own under the heap for which the limits are promised. */
public final class Jar extends Api implements AutoCloseable {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path PATH = Path.of("target/tenon.jar").toAbsolutePath();

    private static final Pattern READY = Pattern.compile("ready on (http://[^\"]+)");

    private final Process process;

    private Jar(String url, Process process) {
        super(url);
        this.process = process;
    }

    public static Jar start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        JAVA, "-Xmx512m", "-jar", PATH.toString(), "--port=0", "--workers=2")
                .redirectErrorStream(true);
        builder.environment()
                .put("TENON_TIMEOUT_MS", Long.toString(Checks.LIMITS.time().toMillis()));
        Process process = builder.start();
        BufferedReader log = process.inputReader(StandardCharsets.UTF_8);
        for (String line = log.readLine(); line != null; line = log.readLine()) {
            Matcher ready = READY.matcher(JSON.readTree(line).get("message").asText());
            if (!ready.find()) continue;
            Thread echo = new Thread(() -> log.lines().forEach(System.err::println));
            echo.setDaemon(true);
            echo.start();
            return new Jar(ready.group(1), process);
        }
        throw new IOException("the jar ended before it was ready");
    }

    /** Sends SIGTERM, and gives the exit code. */
    public int stop() {
        process.toHandle().destroy();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        stop();
    }
}
