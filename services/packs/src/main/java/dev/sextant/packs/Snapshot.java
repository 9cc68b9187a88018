package dev.sextant.packs;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;

/** The bulk that a run's tasks share. Workers fetch it as JSON Lines. */
public sealed interface Snapshot {
    /** A person's facts as they are now. Erasing the person erases the run. */
    record FactsOf(String personId) implements Snapshot {}

    /** Values that came with the request. They are deleted when the run ends, and at the latest after a time. */
    record Lines(List<JsonNode> lines, Duration keptAtMost) implements Snapshot {}
}
