package dev.tenon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.cli.ServeOptions;
import dev.tenon.engine.Languages;
import dev.tenon.http.HttpService;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The real server on a free port of this process, with a client for it. */
public final class Service extends Api implements AutoCloseable {
    private final HttpService service;

    private Service(HttpService service) {
        super(service.url());
        this.service = service;
    }

    /** With every language, and these settings. */
    public static Service start(String... flags) {
        return start(Languages.installed(), flags);
    }

    public static Service start(Languages languages, String... flags) {
        ServeOptions options = new ServeOptions();
        List<String> all = new ArrayList<>(List.of(
                "--port=0",
                "--workers=1",
                "--timeout-ms=" + Checks.LIMITS.time().toMillis()));
        all.addAll(List.of(flags));
        new CommandLine(options).setOverwrittenOptionsAllowed(true).parseArgs(all.toArray(String[]::new));
        HttpService service = options.start(languages);
        service.awaitReady();
        return new Service(service);
    }

    /** Waits, for a minute at most, until {@code /metrics} has this line. */
    public void awaitMetric(String line) throws InterruptedException {
        for (int i = 0; i < 3000 && !get("/metrics").text().contains(line + "\n"); i++) Thread.sleep(20);
        assertThat(get("/metrics").text()).contains(line + "\n");
    }

    @Override
    public void close() {
        service.close();
    }
}
