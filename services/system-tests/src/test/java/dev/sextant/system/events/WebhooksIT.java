package dev.sextant.system.events;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Json;
import dev.sextant.core.bus.Event;
import dev.sextant.core.webhooks.Webhook;
import dev.sextant.runtime.Ports;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Sextant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WebhooksIT {
    private static final String TWO_RETRIES = "100ms,100ms";

    @AutoClose
    private static final Sextant SEXTANT = new Sextant("webhooks");

    @AutoClose
    private final Receiver receiver = new Receiver();

    @AfterEach
    void removeTheWebhooks() {
        webhooks()
                .forEach(webhook ->
                        api().send("DELETE", "webhooks/" + webhook.id(), "").expect(204));
    }

    @Test
    void loopbackIsRefusedByDefault() {
        Sextant.shared()
                .api()
                .post("webhooks", Map.of("url", receiver.url()))
                .assertProblem(422, "127.0.0.1", "SEXTANT_WEBHOOK_ALLOW");
    }

    @Test
    void badRequestsNameTheirFault() {
        api().post("webhooks", "{}").assertProblem(422, "url");
        api().post("webhooks", Map.of("url", receiver.url(), "types", List.of("run.done")))
                .assertProblem(422, "run.done", "run.completed");
        api().send("DELETE", "webhooks/nothing", "").assertProblem(404, "nothing");
        assertThat(webhooks()).isEmpty();
    }

    @Test
    void onlyTheChosenTypesAreSentAndInOrder() {
        add(receiver.url(), Event.PERSON_ERASED);
        try (var other = new Receiver()) {
            add(other.url(), Event.RUN_COMPLETED);
            List.of("a", "b", "c").forEach(WebhooksIT::erase);
            awaitNothingPending();

            assertThat(receiver.attempts())
                    .map(attempt -> attempt.event().data().path("person").asText())
                    .containsExactly("a", "b", "c");
            assertThat(other.attempts()).isEmpty();
        }
    }

    @Test
    @Order(1)
    void aFailedDeliveryOutlivesTheServerAndSoDoesWatch() {
        start("1s,".repeat(300) + "1s");
        add(receiver.url());
        receiver.answerWith(503);
        try (Program watch = SEXTANT.begin("watch", "--count", "2")) {
            watch.awaitOutput("Watching");
            erase("before");
            eventually("a failure").until(() -> webhooks().get(0).lastError() != null);
            watch.awaitOutput("person=before");
            SEXTANT.stop();
            receiver.answerWith(200);
            start(TWO_RETRIES);
            awaitNothingPending();

            assertThat(receiver.attempts())
                    .map(Receiver.Attempt::status)
                    .startsWith(503)
                    .endsWith(200);
            assertThat(receiver.attempts())
                    .map(Receiver.Attempt::id)
                    .containsOnly(receiver.attempts().get(0).id());
            assertThat(webhooks().get(0).lastError()).isNull();
            erase("after");
            assertThat(watch.outcome().out()).hasLineCount(2).containsSubsequence("person=before", "person=after");
        }
    }

    @Test
    void anEventIsGivenUpAfterItsLastRetry() {
        add(receiver.url());
        receiver.answerWith(500);
        erase("unheard");
        awaitNothingPending();

        assertThat(receiver.attempts()).hasSize(3);
        assertThat(SEXTANT.command("webhooks").out())
                .contains("1 given up", "HTTP 500")
                .doesNotContain("whsec_");
    }

    @Test
    void aReceiverThatIsGoneIsSentNoMore() {
        add(receiver.url());
        receiver.answerWith(410);
        erase("first");
        awaitNothingPending();
        erase("second");
        awaitNothingPending();

        assertThat(webhooks().get(0).enabled()).isFalse();
        assertThat(receiver.attempts()).hasSize(1);
    }

    @Test
    void theExampleReceiverChecksSignatures() {
        assertThat(webhooks()).isEmpty();
        String port = String.valueOf(Ports.any());
        String url = "http://127.0.0.1:" + port;
        Webhook webhook =
                Json.read(SEXTANT.command("webhooks", "add", url, "--json").out(), Webhook.class);
        try (Program example = Program.example(
                Map.of("WEBHOOK_SECRET", webhook.secret()),
                Program.JAVA,
                "examples/events/WebhookReceiver.java",
                port)) {
            example.awaitOutput("Listening");
            Webhook withAnotherSecret = add(url);
            erase("signed");
            example.awaitOutput("\"person\":\"signed\"");
            eventually("the refusal of the other signature")
                    .until(() -> webhooks().stream()
                            .anyMatch(each -> each.id().equals(withAnotherSecret.id())
                                    && String.valueOf(each.lastError()).contains("401")));

            assertThat(SEXTANT.command(
                                    "webhooks", "remove", withAnotherSecret.id().toString())
                            .exit())
                    .isZero();
            assertThat(webhooks()).map(Webhook::id).containsExactly(webhook.id());
            assertThat(SEXTANT.logs()).doesNotContain(webhook.secret());
        }
    }

    static void erase(Api api, String person) {
        api.send("PUT", "people/" + person, Map.of("name", person)).json();
        api.send("DELETE", "people/" + person, "").expect(204);
    }

    private static void erase(String person) {
        erase(api(), person);
    }

    private static Webhook add(String url, String... types) {
        return api().post("webhooks", Map.of("url", url, "types", types))
                .expect(201)
                .as(Webhook.class);
    }

    private static void awaitNothingPending() {
        eventually("the last delivery").until(() -> webhooks().stream().allMatch(webhook -> webhook.pending() == 0));
    }

    private static List<Webhook> webhooks() {
        return List.of(api().get("webhooks").as(Webhook[].class));
    }

    private static void start(String retries) {
        SEXTANT.start(Map.of("SEXTANT_WEBHOOK_ALLOW", "127.0.0.1", "SEXTANT_WEBHOOK_RETRIES", retries));
    }

    private static Api api() {
        if (SEXTANT.api() == null) {
            start(TWO_RETRIES);
        }
        return SEXTANT.api();
    }
}
