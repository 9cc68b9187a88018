package dev.sextant.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sextant.core.Json;
import dev.sextant.core.bus.Event;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.EventStream;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a subscriber is given to start from: the examples and the AsyncAPI file. */
class SubscribingIT {
    private final Sextant sextant = Sextant.shared();
    private final Api api = sextant.api();

    @Test
    void theCurlExampleReplaysEvents() {
        WebhooksIT.erase(api, "for-curl");
        Map<String, String> settings = Map.of(
                "SEXTANT_URL",
                api.server().toString(),
                "no_proxy",
                "*",
                "SEXTANT_TOKEN",
                PrivateFiles.secret(sextant.home().tokenFile()));

        try (Program example = Program.example(settings, "examples/events/follow.sh", "0")) {
            example.awaitOutput("\"person\":\"for-curl\"");
            assertThat(example.console()).contains("event:person.erased");
        }
    }

    @Test
    void theKafkaExampleReadsTheTopic() {
        WebhooksIT.erase(api, "for-kafka");
        String jars = Checkout.ROOT.resolve("services/standalone/target/quarkus-app/lib/main") + "/*";

        try (Program example = Program.example(
                sextant.bus().settings(), Program.JAVA, "-cp", jars, "examples/events/KafkaSubscriber.java")) {
            example.awaitOutput("\"person\":\"for-kafka\"");
            assertThat(example.console()).contains("\"specversion\":\"1.0\"");
        }
    }

    @Test
    void theAsyncApiFileDescribesTheEventsThatAreSent() throws IOException {
        JsonNode file = new YAMLMapper()
                .readTree(Checkout.ROOT.resolve("docs/asyncapi.yaml").toFile());
        assertThat(file.at("/components/messages").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Event.TYPES);

        try (EventStream stream = api.events()) {
            WebhooksIT.erase(api, "for-asyncapi");
            api.addFacts("described", Samples.FEW_FACTS);
            stream.untilEndOf(api.analyse("described", "core-motivators").id());

            assertThat(stream.soFar()).hasSizeGreaterThan(2).allSatisfy(frame -> {
                JsonNode parts = file.at("/components/messages/" + frame.name() + "/payload/allOf");
                assertFits(
                        Json.tree(frame.event()),
                        file.at(parts.at("/0/$ref").asText().substring(1)));
                assertFits(
                        frame.event().data(),
                        file.at(parts.at("/1/properties/data/$ref").asText().substring(1)));
            });
        }
    }

    private static void assertFits(JsonNode value, JsonNode schema) {
        assertThat(value.fieldNames())
                .toIterable()
                .containsAll(List.of(Json.read(schema.path("required"), String[].class)))
                .allMatch(schema.path("properties")::has);
    }
}
