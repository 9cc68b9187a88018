package dev.sextant.system.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.sextant.system.harness.Checkout;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Someone at the system's Chromium. Playwright's own browsers are never downloaded. */
public final class Visitor implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Path SCREENSHOTS = Checkout.scratch("screenshots");
    private static final int DESKTOP = 1200;
    private static final int PHONE = 360;
    private static final int HEIGHT = 800;

    public final Page page;

    /** Script errors, breaches of the content security policy, and requests to anywhere else. */
    final List<String> complaints = new CopyOnWriteArrayList<>();

    private final Playwright playwright;

    public Visitor(Path chromium, URI server) {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        // axe opens a page of its own, which a context made by newPage does not allow.
        page = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(server.toString())
                        .setViewportSize(DESKTOP, HEIGHT))
                .newPage();
        page.setDefaultTimeout(PATIENCE.toMillis());
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE.toMillis());
        page.onDialog(Dialog::accept);
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                complaints.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(server + "/") && !request.url().startsWith("data:")) {
                complaints.add(request.url());
            }
        });
    }

    /** Without one the tests are skipped, unless the variable {@code CI} is set. */
    public static Path chromium() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(":"))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = "The browser tests need chromium or google-chrome on the PATH.";
        assumeTrue(found.isPresent() || System.getenv("CI") != null, missing);
        return found.orElseThrow(() -> new AssertionError(missing));
    }

    public void press(String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .first()
                .click();
    }

    void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .click();
        page.waitForLoadState();
    }

    public void sees(String selector, String text) {
        Locator showing = page.locator(selector).filter(new Locator.FilterOptions().setHasText(text));
        PlaywrightAssertions.assertThat(showing.first()).isVisible();
    }

    /** Checks the view as it stands, light on a desktop and dark on a phone, and leaves screenshots under target. */
    public void audit(String view) {
        page.waitForLoadState();
        audit(view + "-phone", PHONE, "dark");
        audit(view, DESKTOP, "light");
    }

    private void audit(String name, int width, String theme) {
        page.setViewportSize(width, HEIGHT);
        page.evaluate("theme => document.documentElement.dataset.theme = theme", theme);
        page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(SCREENSHOTS.resolve(name + ".png")));
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("the width of " + name)
                .isEqualTo(width);
        var results = new AxeBuilder(page).analyze();
        assertThat(results.getPasses())
                .as("the rules that axe applied to " + name)
                .isNotEmpty();
        assertThat(results.getViolations())
                .as("axe on " + name)
                .flatMap(rule -> rule.getNodes().stream()
                        .map(node -> rule.getId() + ": " + node.getHtml())
                        .toList())
                .isEmpty();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
