package dev.tenon.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.tenon.cli.ServeOptions;
import dev.tenon.testing.Api;
import dev.tenon.testing.Puppet;
import dev.tenon.testing.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Holds the manifests, the dashboard and the alerts against the running service. */
class DeployTest {
    private static final Pattern SELECTOR = Pattern.compile("\\b((?:tenon|jvm|process)_\\w+)(?:\\{([^}]*)})?");
    private static final Pattern MATCHER = Pattern.compile("(\\w+)!?=\"([^\"]*)\"");

    private static JsonNode read(String path) throws IOException {
        return new YAMLMapper().readTree(Path.of("../deploy", path).toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"compose/alerts.yaml", "compose/grafana/dashboard.json"})
    void everyMetricAndLabelThatIsNamedExists(String file) throws IOException, InterruptedException {
        List<MatchResult> selectors = read(file).findValuesAsText("expr").stream()
                .flatMap(query -> SELECTOR.matcher(query).results())
                .toList();
        assertThat(selectors).hasSizeGreaterThan(5);
        try (Service service = Service.start(new Puppet().alone())) {
            service.post("/v1/check", Api.bundle("a.pup", "crash"));
            // The series of pauses starts with the first collection.
            for (int i = 0; i < 100 && !service.get("/metrics").text().contains("jvm_gc_pause"); i++) {
                System.gc();
                Thread.sleep(100);
            }
            String metrics = service.get("/metrics").text();
            for (MatchResult selector : selectors) {
                List<String> series = metrics.lines()
                        .filter(line -> line.matches(selector.group(1) + "[{ ].*"))
                        .toList();
                assertThat(series).as(selector.group()).isNotEmpty();
                MATCHER.matcher(String.valueOf(selector.group(2)))
                        .results()
                        .filter(label -> !label.group(1).equals("job"))
                        .forEach(label -> assertThat(series)
                                .as(selector.group())
                                .anyMatch(line -> line.contains(label.group(1) + "=\"" + label.group(2) + "\"")));
            }
        }
    }

    @Test
    void theDeploymentUsesRealSettingsAndProbes() throws IOException {
        JsonNode container = read("kubernetes/deployment.yaml").at("/spec/template/spec/containers/0");
        Set<String> flags = new CommandLine(new ServeOptions())
                .getCommandSpec()
                .optionsMap()
                .keySet();
        assertThat(container.get("env"))
                .isNotEmpty()
                .map(variable -> variable.get("name")
                        .asText()
                        .replace("TENON_", "--")
                        .replace('_', '-')
                        .toLowerCase(Locale.ROOT))
                .isSubsetOf(flags);
        try (Service service = Service.start(new Puppet().alone())) {
            assertThat(container.findValuesAsText("path"))
                    .hasSize(3)
                    .allMatch(path -> service.get(path).status() == 200);
        }
    }
}
