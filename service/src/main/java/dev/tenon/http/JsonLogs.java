package dev.tenon.http;

import ch.qos.logback.classic.ClassicConstants;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.util.Loader;
import dev.tenon.report.Json;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.event.KeyValuePair;

/** Logs one JSON object a line to standard error. Done in code because reading a logback.xml slows the start. */
public final class JsonLogs extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext logs) {
        if (isConfiguredElsewhere()) return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(logs);
        console.setTarget("System.err");
        console.setEncoder(new Line());
        console.start();
        logs.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
        logs.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        // It warns of each client that goes away before its answer.
        logs.getLogger("org.eclipse.jetty.ee10.servlet.ServletChannelState").setLevel(Level.ERROR);
        logs.getLogger("dev.tenon").setLevel(Level.INFO);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Logback asks this class first in any application that has the jar on its class path. */
    private static boolean isConfiguredElsewhere() {
        return System.getProperty(ClassicConstants.CONFIG_FILE_PROPERTY) != null
                || Loader.getResourceBySelfClassLoader(ClassicConstants.AUTOCONFIG_FILE) != null
                || Loader.getResourceBySelfClassLoader(ClassicConstants.TEST_AUTOCONFIG_FILE) != null;
    }

    /** Logback's own JSON nests each key and value in a list, where log stores cannot index them. */
    private static final class Line extends EncoderBase<ILoggingEvent> {
        @Override
        public byte[] encode(ILoggingEvent event) {
            List<KeyValuePair> fields = Objects.requireNonNullElse(event.getKeyValuePairs(), List.of());
            return Json.value(json -> {
                json.writeStartObject();
                json.writeStringField("time", event.getInstant().toString());
                json.writeStringField("level", event.getLevel().toString());
                json.writeStringField("logger", event.getLoggerName());
                json.writeStringField("message", event.getFormattedMessage());
                for (KeyValuePair field : fields) {
                    json.writeFieldName(field.key);
                    Json.plain(json, field.value);
                }
                if (event.getThrowableProxy() != null)
                    json.writeStringField("error", ThrowableProxyUtil.asString(event.getThrowableProxy()));
                json.writeEndObject();
                json.writeRaw('\n');
            });
        }

        @Override
        public byte[] headerBytes() {
            return new byte[0];
        }

        @Override
        public byte[] footerBytes() {
            return new byte[0];
        }
    }
}
