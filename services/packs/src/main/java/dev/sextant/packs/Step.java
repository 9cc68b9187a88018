package dev.sextant.packs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.runs.RunStatus;
import java.util.List;

/** A pack's answer to "what now?". */
public sealed interface Step {
    Step WAIT = new Dispatch(List.of());

    /** Starts these tasks, beside any that are still running. */
    record Dispatch(List<TaskSpec> tasks) implements Step {}

    record Finish(RunStatus status, JsonNode result) implements Step {}
}
