package dev.sextant.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.runs.TaskStatus;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the run engine needs of a task's row. */
public record StoredTask(
        UUID id,
        String name,
        String queue,
        String partitionKey,
        TaskStatus status,
        int attempt,
        @Nullable JsonNode output) {}
