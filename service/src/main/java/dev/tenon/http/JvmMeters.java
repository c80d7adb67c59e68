package dev.tenon.http;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JVM's own metrics. They are slow to load, so the first scrape binds them, and collections count from then. */
final class JvmMeters implements AutoCloseable {
    private final MeterRegistry registry;
    private @Nullable JvmGcMetrics collector;

    JvmMeters(MeterRegistry registry) {
        this.registry = registry;
    }

    synchronized void bindOnce() {
        if (collector != null) return;
        collector = new JvmGcMetrics();
        List.of(new JvmMemoryMetrics(), collector, new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }

    @Override
    public synchronized void close() {
        if (collector != null) collector.close();
    }
}
