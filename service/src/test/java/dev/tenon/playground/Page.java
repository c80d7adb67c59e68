package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A page of the service, as a user works it. Selectors are CSS, and also reach into the editors' shadow roots. */
record Page(RemoteWebDriver driver, String url) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String VISIBLE = """
        const roots = [document, ...[...document.querySelectorAll(".editor")].map((each) => each.shadowRoot)];
        const visible = roots.flatMap((root) => [...root.querySelectorAll(arguments[0])]).filter((each) => each.checkVisibility());
        """;

    Page at(String otherUrl) {
        return new Page(driver, otherUrl);
    }

    /** Loads the page afresh, even if only the fragment differs. */
    void open(String address) {
        driver.get("about:blank");
        driver.get(url + address);
    }

    /** Repeats the assertions or actions until they pass. */
    static void eventually(Runnable attempt) {
        Instant end = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                attempt.run();
                return;
            } catch (AssertionError | WebDriverException notYet) {
                if (Instant.now().isAfter(end)) throw notYet;
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }

    List<String> texts(String selector) {
        return list(
                VISIBLE
                        + "return visible.map((each) => each.value && each.type === 'textarea' ? each.value : each.textContent)",
                selector,
                String.class);
    }

    void awaitText(String selector, String part) {
        eventually(() -> assertThat(texts(selector))
                .as(selector)
                .anySatisfy(text -> assertThat(text).contains(part)));
    }

    /** Waits for the answer to the text as it now stands. */
    void awaitVerdict(String verdict) {
        eventually(() -> assertThat(texts("[aria-busy=false] #verdict")).containsExactly(verdict));
    }

    WebElement find(String selector) {
        eventually(() -> assertThat(texts(selector)).as(selector).isNotEmpty());
        return all(selector).get(0);
    }

    List<WebElement> all(String selector) {
        return list(VISIBLE + "return visible", selector, WebElement.class);
    }

    /** Clicks the first button or menu entry with this text. */
    void click(String label) {
        eventually(() -> driver.findElement(
                        By.xpath("//*[self::button or self::option][normalize-space()=\"" + label + "\"]"))
                .click());
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void pressWithControl(CharSequence key) {
        Keys control = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
        new Actions(driver).keyDown(control).sendKeys(key).keyUp(control).perform();
    }

    /** Replaces the text of the editor with this label. */
    void write(String label, String text) {
        driver.executeScript("arguments[0].focus()", find(".cm-content[aria-label='" + label + "']"));
        pressWithControl("a");
        press(Keys.BACK_SPACE);
        driver.executeScript("document.execCommand('insertText', false, arguments[0])", text);
    }

    /** Makes Chromium's window as small as a phone's screen, until the test ends. */
    void becomePhone() {
        ((ChromeDriver) driver)
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Waits until nothing covers either end of the element, and both are inside the window. */
    void awaitInSight(String selector) {
        String script = """
            const { left, right, top, bottom } = arguments[0].getBoundingClientRect();
            return [left + 3, right - 3].every((x) => arguments[0].contains(document.elementFromPoint(x, (top + bottom) / 2)));
            """;
        eventually(() -> assertThat(driver.executeScript(script, find(selector)))
                .as(selector + " is in sight")
                .isEqualTo(true));
    }

    void awaitLines(String... lines) {
        eventually(() -> assertThat(lines()).containsExactly(lines));
    }

    /** What a link made now would hold. */
    JsonNode shared() throws IOException {
        click("Share");
        String link = find("#copy-text").getDomProperty("value");
        click("Close");
        return Links.read(link);
    }

    List<String> lines() {
        return texts(".cm-line");
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    private <T> List<T> list(String script, String selector, Class<T> kind) {
        return ((List<?>) driver.executeScript(script, selector))
                .stream().map(kind::cast).toList();
    }
}
