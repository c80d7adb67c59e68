package dev.tenon.http;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.server.Request;

/**
 * Limits the open connections. Jetty's own limit stops accepting, so a full replica would fail its probes and be killed.
 * Here a few more are let in, each for one answer: to a probe, or a 503. The oldest of those makes room for the next.
 */
final class Connections implements Connection.Listener {
    private static final int MOST_OVER_LIMIT = 256;

    private final int limit;
    private final Duration keepAlive;
    private final Duration keepAliveWhenFull;
    private final Set<Connection> admitted = new HashSet<>();
    private final Set<Connection> overLimit = new LinkedHashSet<>();
    private volatile boolean isFull;

    Connections(int limit, Duration keepAlive, Duration keepAliveWhenFull) {
        this.limit = limit;
        this.keepAlive = keepAlive;
        this.keepAliveWhenFull = keepAliveWhenFull;
    }

    @Override
    public void onOpened(Connection connection) {
        Connection oldest = null;
        List<Connection> hurried;
        synchronized (this) {
            if (admitted.size() < limit) {
                admitted.add(connection);
                return;
            }
            overLimit.add(connection);
            if (overLimit.size() > MOST_OVER_LIMIT)
                oldest = overLimit.iterator().next();
            hurried = isFull ? List.of() : List.copyOf(admitted);
            isFull = true;
        }
        setIdleTimeouts(List.of(connection), keepAliveWhenFull);
        setIdleTimeouts(hurried, keepAliveWhenFull);
        if (oldest != null) oldest.getEndPoint().close();
    }

    @Override
    public void onClosed(Connection connection) {
        List<Connection> relieved;
        synchronized (this) {
            overLimit.remove(connection);
            admitted.remove(connection);
            if (!isFull || admitted.size() > limit / 2 || !overLimit.isEmpty()) return;
            isFull = false;
            relieved = List.copyOf(admitted);
        }
        setIdleTimeouts(relieved, keepAlive);
    }

    /** A connection that came when all were taken is admitted as soon as there is room. */
    boolean isOverLimit(Request request) {
        if (!isFull) return false;
        Connection connection = request.getConnectionMetaData().getConnection();
        synchronized (this) {
            if (admitted.size() < limit && overLimit.remove(connection)) admitted.add(connection);
            return overLimit.contains(connection);
        }
    }

    private static void setIdleTimeouts(List<Connection> connections, Duration timeout) {
        for (Connection connection : connections) connection.getEndPoint().setIdleTimeout(timeout.toMillis());
    }
}
