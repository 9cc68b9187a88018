package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ApiCompatibilityIT {
    private static final Kept OPENAPI = Kept.resource("openapi", "openapi.json");
    private static final Set<String> PROSE = Set.of("description", "summary");

    private final Api api = Sextant.shared().api();
    private final JsonNode current =
            Json.read(api.get("/q/openapi?format=json").expect(200).body(), JsonNode.class);

    @Test
    void noRouteParameterOrFieldIsRemovedOrChanged() {
        JsonNode kept = OPENAPI.json(() -> current);
        dropProse(kept);

        assertThat(kept.path("paths").has("/api/v1/runs")).isTrue();
        assertThat(Breaks.between(kept, current)).as(OPENAPI.advice()).isEmpty();
    }

    @Test
    void noOperationGainsARequiredParameter() {
        OPENAPI.json(() -> current)
                .path("paths")
                .forEachEntry((path, operations) -> operations.forEachEntry((method, kept) -> assertThat(
                                required(current.path("paths").path(path).path(method)))
                        .as("%s %s. %s", method, path, OPENAPI.advice())
                        .allMatch(required(kept)::contains)));
    }

    @Test
    void aRunsEventsKeepTheirFields() {
        api.addFacts("compatible", Samples.FEW_FACTS);
        ObjectNode shapes = Json.object();
        Sextant.shared()
                .bus()
                .eventsUntilEndOf(api.analyse("compatible", "core-motivators").id())
                .forEach(event -> {
                    ObjectNode shape = shapes.putObject(event.type());
                    event.data()
                            .forEachEntry((field, value) ->
                                    shape.put(field, value.getNodeType().name()));
                });

        Kept.resource("messages", "event-data.json").requireNoBreakIn(shapes);
    }

    private static List<String> required(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("required").asBoolean())
                .map(parameter -> parameter.path("name").asText())
                .toList();
    }

    private static void dropProse(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties()
                    .removeIf(field ->
                            PROSE.contains(field.getKey()) && field.getValue().isTextual());
        }
        node.forEach(ApiCompatibilityIT::dropProse);
    }
}
