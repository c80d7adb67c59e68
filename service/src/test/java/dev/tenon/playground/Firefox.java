package dev.tenon.playground;

import dev.tenon.testing.Tools;
import java.nio.file.Path;
import java.util.Optional;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Firefox. */
final class Firefox extends Browser {
    private static final Optional<Path> BROWSER = Tools.onPath("firefox");
    private static final Optional<Path> DRIVER = Tools.onPath("geckodriver");

    @Override
    void assumeInstalled() {
        Tools.assume(BROWSER.isPresent() && DRIVER.isPresent(), "firefox and geckodriver");
    }

    @Override
    RemoteWebDriver launch() {
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow().toFile())
                        .build(),
                new FirefoxOptions()
                        .setBinary(BROWSER.orElseThrow())
                        .addArguments("--headless", "--width=1360", "--height=900"));
    }
}
