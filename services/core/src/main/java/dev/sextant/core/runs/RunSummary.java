package dev.sextant.core.runs;

import dev.sextant.core.people.Person;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A run as a list shows it: without its result, which can be large.
 *
 * @param person whom it is about, if anyone
 */
public record RunSummary(
        UUID id,
        String pack,
        RunStatus status,
        Instant createdAt,
        @Nullable Person person,
        List<TaskSummary> tasks,
        @Nullable Outline outline) {

    public record TaskSummary(String name, TaskStatus status) {}
}
