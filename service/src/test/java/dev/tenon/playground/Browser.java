package dev.tenon.playground;

import dev.tenon.testing.Service;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Gives each test a {@link Page} with empty storage, in one browser of a kind for the whole run. */
abstract class Browser implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private record Running(RemoteWebDriver driver) implements AutoCloseable {
        @Override
        public void close() {
            driver.quit();
        }
    }

    /** Skips the test if the browser or its driver is missing. */
    abstract void assumeInstalled();

    /** Names both programs, so that Selenium downloads neither. */
    abstract RemoteWebDriver launch();

    /** Runs after each test. */
    void tidy(RemoteWebDriver driver) {}

    @Override
    public void beforeEach(ExtensionContext context) {
        assumeInstalled();
        Page page = page(context);
        page.driver().get(page.url() + "/icon.svg");
        page.run("localStorage.clear()");
        page.driver().get("about:blank");
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Running running = store(context).get(getClass(), Running.class);
        if (running != null) tidy(running.driver());
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Page.class;
    }

    @Override
    public Page resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return page(context);
    }

    private Page page(ExtensionContext context) {
        Service service = store(context).getOrComputeIfAbsent(Service.class, key -> Service.start(), Service.class);
        Running running = store(context).getOrComputeIfAbsent(getClass(), key -> new Running(launch()), Running.class);
        return new Page(running.driver(), service.url());
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }
}
