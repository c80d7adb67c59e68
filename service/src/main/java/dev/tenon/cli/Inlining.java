package dev.tenon.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * Limits inlining in a JVM that was started without {@code config/jvm.options}, which says why. A jar cannot set those
 * flags, but a compiler directive (JEP 165) has most of their effect.
 */
final class Inlining {
    private Inlining() {}

    /** Tells whether it added the directive. Without it the service only takes longer to reach its speed. */
    static boolean limitUnlessConfigured() {
        try {
            VMOption limit = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("FreqInlineSize");
            return limit.getOrigin() == VMOption.Origin.DEFAULT && addDirective();
        } catch (IOException | JMException | RuntimeException | LinkageError unavailable) {
            LoggerFactory.getLogger(Inlining.class).debug("Inlining stays as it is", unavailable);
            return false;
        }
    }

    /** The JVM reads directives only from a file. */
    private static boolean addDirective() throws IOException, JMException {
        Path file = Files.createTempFile("tenon-inlining", ".json");
        try (InputStream directive = Objects.requireNonNull(Inlining.class.getResourceAsStream("inlining.json"))) {
            Files.write(file, directive.readAllBytes());
            Object reply = ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {'"' + file.toString() + '"'}},
                            new String[] {String[].class.getName()});
            return String.valueOf(reply).contains("directives added");
        } finally {
            Files.delete(file);
        }
    }
}
