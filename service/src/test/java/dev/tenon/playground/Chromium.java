package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Service;
import dev.tenon.testing.Tools;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Gives each test a {@link Page}, in one browser for the whole run. A script's error or a breach of the policy fails the test. */
final class Chromium implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private static final Optional<Path> BROWSER = Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(name -> Tools.onPath(name).stream())
            .findFirst();
    private static final Optional<Path> DRIVER = Tools.onPath("chromedriver");

    private record Running(ChromeDriver driver, Service service) implements AutoCloseable {
        @Override
        public void close() {
            driver.quit();
            service.close();
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Tools.assume(BROWSER.isPresent() && DRIVER.isPresent(), "chromium and chromedriver");
        Running running = store(context)
                .getOrComputeIfAbsent(Running.class, key -> new Running(launch(), Service.start()), Running.class);
        running.driver().get("about:blank");
        running.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        running.driver()
                .executeCdpCommand(
                        "Storage.clearDataForOrigin",
                        Map.of("origin", running.service().url(), "storageTypes", "local_storage"));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Running running = store(context).get(Running.class, Running.class);
        if (running == null) return;
        assertThat(running.driver().manage().logs().get(LogType.BROWSER).getAll())
                .map(entry -> entry.getMessage())
                .filteredOn(message -> !message.contains("Failed to load resource") || !message.contains("/v1/"))
                .as("the browser's console")
                .isEmpty();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Page.class;
    }

    @Override
    public Page resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Running running = store(context).get(Running.class, Running.class);
        return new Page(running.driver(), running.service().url());
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }

    /** Names both programs, so that Selenium downloads neither. */
    private static ChromeDriver launch() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(BROWSER.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1360,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow().toFile())
                        .build(),
                options);
    }
}
