package dev.sextant.cli.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.webhooks.Webhook;
import java.util.List;

/** The routes of events and webhooks. */
public final class EventsApi {
    private final Http http;

    EventsApi(Http http) {
        this.http = http;
    }

    /** Reads on from the cursor's place, until the cursor has had enough or the connection is lost. */
    public void follow(EventCursor cursor) {
        http.follow(Api.path("events"), cursor.resume(), cursor::read);
    }

    public Resource<Webhook> addWebhook(String url, List<String> types) {
        JsonNode request = Json.object().put("url", url).set("types", Json.tree(types));
        return Resource.of(http.post(Api.path("webhooks"), request), Webhook.class);
    }

    public Resource<List<Webhook>> webhooks() {
        return Resource.listOf(http.get(Api.path("webhooks")), Webhook[].class);
    }

    public void removeWebhook(String id) {
        http.delete(Api.path("webhooks", id));
    }
}
