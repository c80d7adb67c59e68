package dev.tenon.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.IdleTimeout;
import org.eclipse.jetty.server.Request;
import org.slf4j.LoggerFactory;

/**
 * Watches the connections of the requests that wait for their answer. Jetty does not read from those, so it would
 * neither see that a client has gone nor know that the silence is the service's own.
 */
final class WaitingClients implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 25;

    private record Client(EndPoint connection, CompletableFuture<?> work) {}

    private final Set<Client> waiting = ConcurrentHashMap.newKeySet();
    private final Selector selector;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "tenon-waiting-clients");
        thread.setDaemon(true);
        return thread;
    });

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its failures, and ends with the timer.
    WaitingClients() {
        try {
            this.selector = Selector.open();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        timer.scheduleWithFixedDelay(this::look, INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Cancels the work if the client closes its side of the connection first. Gives what completes with the work. */
    <T> CompletableFuture<T> watch(Request request, CompletableFuture<T> work) {
        if (work.isDone()) return work;
        Client client =
                new Client(request.getConnectionMetaData().getConnection().getEndPoint(), work);
        waiting.add(client);
        return work.whenComplete((result, failure) -> waiting.remove(client));
    }

    private void look() {
        if (waiting.isEmpty()) return;
        try {
            for (Client client : waiting) register(client.work, client.connection);
            selector.selectNow(key -> {
                if (hasEnded((SocketChannel) key.channel())) ((CompletableFuture<?>) key.attachment()).cancel(false);
            });
            // A channel cannot finish closing while any selector still has it.
            selector.keys().forEach(SelectionKey::cancel);
            selector.selectNow();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            LoggerFactory.getLogger(WaitingClients.class).debug("Waiting clients were not looked at", failure);
        }
    }

    private void register(CompletableFuture<?> work, EndPoint client) {
        if (client instanceof IdleTimeout timeout) timeout.notIdle();
        try {
            if (client.getTransport() instanceof SocketChannel channel)
                channel.register(selector, SelectionKey.OP_READ, work);
        } catch (IOException closed) {
            work.cancel(false);
        }
    }

    /** A channel that is readable and has no bytes is at its end. Nothing is read, since the next request may be there. */
    private static boolean hasEnded(SocketChannel readable) {
        try {
            return readable.socket().getInputStream().available() == 0;
        } catch (IOException closed) {
            return true;
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        try {
            selector.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
