package dev.tenon.http;

import dev.tenon.archive.ArchiveLimits;
import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.Tenon;
import dev.tenon.npm.Registry;
import io.javalin.Javalin;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running service. It owns the {@link Tenon} that it is given. */
public final class HttpService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HttpService.class);
    /** Longer than most proxies keep an idle connection, so that it is they who close it. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(75);

    private static final int ACCEPT_QUEUE = 1024;
    /** The largest buffer that Jetty pools. A project is megabytes. */
    private static final int READ_AT_ONCE = 64 << 10;

    private final Tenon tenon;
    private final HttpSettings settings;
    private final Lifecycle lifecycle = new Lifecycle();
    private final WaitingClients waiting = new WaitingClients();
    private final Metrics metrics;
    private final Preparations preparations;
    private final Javalin javalin;
    private final CompletableFuture<Void> ready;

    /** Listens at once, and is ready when the languages are loaded. */
    public HttpService(Tenon tenon, HttpSettings settings) {
        this(tenon, settings, ArchiveLimits.DEFAULT, null, () -> {});
    }

    /** The same, with limits for archives, a registry for packages, which it then owns, and work to do before it is ready. */
    public HttpService(
            Tenon tenon, HttpSettings settings, ArchiveLimits archives, @Nullable Registry registry, Runnable warmUp) {
        this.preparations = new Preparations(tenon, archives, registry);
        this.tenon = tenon;
        this.settings = settings;
        BodyMemory bodies = new BodyMemory(settings.bodyMemoryBytes());
        this.metrics = new Metrics(tenon, bodies);
        if (registry != null) metrics.watch(registry);
        Records records = new Records(metrics, settings.logRequests());
        Catalogue catalogue = new Catalogue(tenon.languages().all());
        Connections connections = new Connections(settings.maxConnections(), KEEP_ALIVE, settings.clientTimeout());
        Exchanges exchanges = new Exchanges(records, lifecycle, new Cors(settings.corsOrigins()), connections);
        this.javalin = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.startup.showOldJavalinVersionWarning = false;
                    config.startup.startupWatcherEnabled = false;
                    config.jetty.threadPool = new ConnectionThreads();
                    config.jetty.addConnector((server, http) -> connector(server, http, settings, connections));
                    config.jetty.modifyServer(server -> {
                        server.setHandler(new Dispatcher(settings.clientTimeout()));
                        server.setErrorHandler(exchanges::answerError);
                    });
                    exchanges.addTo(config);
                    new WorkRoutes(
                                    tenon,
                                    settings,
                                    bodies,
                                    exchanges,
                                    waiting,
                                    preparations,
                                    new LargeUploads(tenon, archives),
                                    catalogue)
                            .addTo(config);
                    new Health(tenon, lifecycle, exchanges).addTo(config);
                    new Pages(new Reference(tenon, settings, archives, registry, catalogue), exchanges).addTo(config);
                })
                .start();
        String url = url(settings.host(), javalin.port());
        this.ready = tenon.warm().thenRunAsync(() -> {
            warmUp.run();
            lifecycle.becomeReady();
            LOG.info("Tenon {} is ready on {}", Tenon.version(), url);
        });
    }

    private static ServerConnector connector(
            Server server, HttpConfiguration http, HttpSettings settings, Connections connections) {
        http.setIdleTimeout(settings.clientTimeout().toMillis());
        http.setSendServerVersion(false);
        http.setInputBufferSize(READ_AT_ONCE);
        ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(settings.host());
        connector.setPort(settings.port());
        connector.setIdleTimeout(KEEP_ALIVE.toMillis());
        connector.setAcceptQueueSize(ACCEPT_QUEUE);
        connector.addEventListener(connections);
        return connector;
    }

    private static String url(String host, int port) {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    public String url() {
        return url(settings.host(), javalin.port());
    }

    /** Waits until the languages are loaded, and throws if one could not be. */
    public void awaitReady() {
        ready.join();
    }

    /** Says that it is not ready, finishes the requests in flight, and stops. */
    @Override
    public void close() {
        try {
            lifecycle.drain(
                    settings.drainDelay(),
                    tenon.limits().timeFor(Long.MAX_VALUE).plus(settings.clientTimeout()));
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        javalin.stop();
        waiting.close();
        preparations.close();
        tenon.close();
        metrics.close();
        LOG.info("Tenon has stopped");
    }
}
