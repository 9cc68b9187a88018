package dev.sextant.system.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.runs.Run;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.EventStream;
import dev.sextant.system.harness.EventStream.Frame;
import dev.sextant.system.harness.Samples;
import dev.sextant.system.harness.Sextant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EventsIT {
    private static final Api API = Sextant.shared().api();

    @BeforeAll
    static void addAPerson() {
        API.addFacts("watched", Samples.FEW_FACTS);
    }

    @Test
    void theStreamAndTheTopicCarryTheSameCloudEvents() {
        try (EventStream stream = API.events()) {
            Run run = API.analyse("watched", "core-motivators", "cognitive-biases");

            List<Frame> frames = stream.untilEndOf(run.id());

            assertThat(frames)
                    .extracting(Frame::name)
                    .containsExactly("task.completed", "task.completed", "run.completed");
            assertThat(frames).allSatisfy(frame -> {
                assertThat(frame.event().specversion()).isEqualTo("1.0");
                assertThat(frame.event().id()).isEqualTo(frame.id());
                assertThat(frame.event().type()).isEqualTo(frame.name());
                assertThat(frame.event().data().path("status").asText()).isEqualTo("completed");
            });
            assertThat(Sextant.shared().bus().eventsUntilEndOf(run.id()))
                    .isEqualTo(frames.stream().map(Frame::event).toList());
        }
    }

    @Test
    void aSubscriberResumesAfterItsLastEventWithNothingMissedOrRepeated() {
        Run run = API.analyse("watched");
        List<Frame> all;
        try (EventStream fromTheStart = API.with("Last-Event-ID", "0").events()) {
            all = fromTheStart.untilEndOf(run.id());
        }

        try (EventStream resumed = API.with("Last-Event-ID", all.get(1).id()).events()) {
            assertThat(resumed.untilEndOf(run.id())).isEqualTo(all.subList(2, all.size()));
        }
    }

    @Test
    void aNewSubscriberGetsOnlyNewEvents() {
        API.analyse("watched", "core-motivators");

        try (EventStream stream = API.events()) {
            Run later = API.analyse("watched", "core-motivators");

            assertThat(stream.untilEndOf(later.id())).isEqualTo(stream.soFar());
        }
    }
}
