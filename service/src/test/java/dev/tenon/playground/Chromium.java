package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Tools;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium. A script's error or a breach of the policy fails the test. */
final class Chromium extends Browser {
    private static final Optional<Path> BROWSER = Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(name -> Tools.onPath(name).stream())
            .findFirst();
    private static final Optional<Path> DRIVER = Tools.onPath("chromedriver");
    private static final Pattern EXPECTED_TO_FAIL = Pattern.compile("/v1/|/examples/|/favicon.ico");

    @Override
    void assumeInstalled() {
        Tools.assume(BROWSER.isPresent() && DRIVER.isPresent(), "chromium and chromedriver");
    }

    @Override
    void tidy(RemoteWebDriver driver) {
        ((ChromeDriver) driver).executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .map(entry -> entry.getMessage())
                .filteredOn(message -> !message.contains("Failed to load resource")
                        || !EXPECTED_TO_FAIL.matcher(message).find())
                .as("the browser's console")
                .isEmpty();
    }

    @Override
    RemoteWebDriver launch() {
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
