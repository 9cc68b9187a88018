package dev.sextant.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.bus.DeadLetter;
import dev.sextant.core.bus.Erasure;
import dev.sextant.core.bus.Event;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.bus.Topics;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Old and new services share the bus during an upgrade, so each must read what the other writes. */
class BusMessagesTest {
    private static final Kept KEPT = Kept.resource("messages", "bus-messages.json");
    private static final UUID RUN = UUID.fromString("11111111-1111-4111-8111-111111111111");
    private static final UUID TASK = UUID.fromString("22222222-2222-4222-8222-222222222222");
    private static final String TOPIC = Topics.tasks("core-motivators");

    private static final Map<String, Object> SAMPLES = new TreeMap<>(Map.of(
            TOPIC,
            new TaskMessage(TASK, RUN, "core-motivators", 1),
            Topics.RESULTS,
            new ResultMessage(TASK, RUN, 2, "worker-1", 120, new ResultMessage.Failure("Too slow.", true)),
            Topics.EVENTS,
            Event.of(
                    7, Event.PERSON_ERASED, Instant.parse("2025-03-03T12:00:00Z"), Json.tree(new Erasure("dana", RUN))),
            Topics.DEAD_LETTERS + " (task)",
            new DeadLetter.FailedTask(TOPIC, RUN, TASK, "core-motivators", 3, "Too slow."),
            Topics.DEAD_LETTERS + " (record)",
            new DeadLetter.UnreadableRecord(Topics.RESULTS, 2, 118, "Not valid.")));

    @Test
    void whatIsWrittenTodayHasAllThatWasWritten() {
        KEPT.requireNoBreakIn(Json.tree(SAMPLES));
    }

    @Test
    void whatWasWrittenIsReadWithNothingLost() {
        JsonNode kept = KEPT.json(() -> Json.tree(SAMPLES));
        ObjectNode reread = Json.object();
        kept.properties()
                .forEach(sample -> reread.set(
                        sample.getKey(),
                        Json.tree(Json.read(
                                sample.getValue(), SAMPLES.get(sample.getKey()).getClass()))));

        assertThat(Breaks.between(kept, reread)).as(KEPT.advice()).isEmpty();
    }
}
