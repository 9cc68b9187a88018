package dev.sextant.cli.views;

import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.core.home.Connections;
import dev.sextant.core.home.Home;
import java.util.Map;

/** Where things listen. It shows no secret, so it can be pasted into a report. */
public final class StatusView {
    private static final int LABEL_WIDTH = 10;
    private static final String ELSEWHERE = "not embedded: see its setting";

    private StatusView() {}

    public static void write(String what, Home home, Connections connections, Page page) {
        Map<String, String> settings = connections.settings();
        String broker = settings.get("SEXTANT_KAFKA");
        String database = settings.get("SEXTANT_DB_URL");
        page.text(what + " is running in " + home.root() + ".").gap();
        row(page, "API", settings.get("SEXTANT_URL") + "/api/v1 with a bearer token");
        row(page, "Broker", broker == null ? ELSEWHERE : broker + " with SASL_PLAINTEXT and PLAIN, as sextant");
        row(page, "Database", database == null ? ELSEWHERE : database.replaceFirst("\\?.*", "") + " as postgres");
        page.gap().text(Style.FAINT.of("For the tokens and passwords: sextant status --env"));
    }

    private static void row(Page page, String label, String text) {
        page.item(Style.STRONG.of(label), LABEL_WIDTH, Style.PLAIN.of(text));
    }
}
