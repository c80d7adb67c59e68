package dev.tenon.http;

import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Context;
import io.javalin.http.staticfiles.ResourceHandler;
import io.javalin.http.staticfiles.StaticFileConfig;
import io.javalin.jetty.JettyResourceHandler;
import io.javalin.security.RouteRole;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Set;

/**
 * Jetty's static files, set up on first use, since mounting the jar slows the start. Javalin's own handler needs no
 * mounting, but leaves a file open for each request until the next collection.
 */
final class LazyFiles implements ResourceHandler {
    private final ResourceHandler files = new JettyResourceHandler();
    private final Queue<StaticFileConfig> unmounted = new ArrayDeque<>();

    @Override
    public void init(CompressionStrategy compression) {
        files.init(compression);
    }

    @Override
    public synchronized boolean addStaticFileConfig(StaticFileConfig folder) {
        return unmounted.add(folder);
    }

    private synchronized ResourceHandler mounted() {
        while (!unmounted.isEmpty()) files.addStaticFileConfig(unmounted.remove());
        return files;
    }

    @Override
    public boolean canHandle(Context context) {
        return mounted().canHandle(context);
    }

    @Override
    public boolean handle(Context context) {
        return mounted().handle(context);
    }

    @Override
    public Set<RouteRole> resourceRouteRoles(Context context) {
        return mounted().resourceRouteRoles(context);
    }
}
