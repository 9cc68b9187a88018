package dev.sextant.cli.views;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.core.Words;
import dev.sextant.core.webhooks.Webhook;
import java.util.List;
import java.util.stream.Collectors;

/** Events, and the webhooks that are sent them. */
public final class EventsView {
    private EventsView() {}

    public static String line(JsonNode event) {
        String data = event.path("data").properties().stream()
                .map(field -> field.getKey() + "=" + field.getValue().asText())
                .collect(Collectors.joining(" "));
        String time = event.path("time").asText().replaceFirst("\\.\\d+", "");
        return Words.oneLine("%s %s %s %s"
                .formatted(event.path("id").asText(), time, event.path("type").asText(), data));
    }

    public static void added(Webhook webhook, Page page) {
        write(webhook, page);
        page.gap().text("Check signatures with this secret. It is not shown again.");
        page.text(Style.STRONG.of(String.valueOf(webhook.secret())));
    }

    public static void webhooks(List<Webhook> all, Page page) {
        if (all.isEmpty()) {
            page.text("There are no webhooks. Add one with: sextant webhooks add URL");
        }
        all.forEach(webhook -> write(webhook, page.gap()));
    }

    private static void write(Webhook webhook, Page page) {
        page.text(Style.STRONG.of(webhook.url()));
        Page details = page.indented();
        details.text(
                Style.PLAIN.of(webhook.id().toString()),
                Style.FAINT.of("· " + (webhook.types().isEmpty() ? "every event" : Words.list(webhook.types()))));
        if (!webhook.enabled()) {
            details.text(Style.TENTATIVE.of("Switched off by the receiver. Remove it and add it again."));
        }
        if (webhook.pending() + webhook.abandoned() > 0) {
            details.text(
                    "%s waiting, %d given up.".formatted(Words.count(webhook.pending(), "event"), webhook.abandoned()));
        }
        if (webhook.lastError() != null) {
            details.text(Style.TENTATIVE.of(webhook.lastError()));
        }
    }
}
