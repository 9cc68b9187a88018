package dev.sextant.core.runs;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.sextant.core.people.Person;
import java.util.UUID;

/**
 * A run as a list shows it: without its result, which can be large.
 *
 * @param person whom it is about, if anyone
 */
public record RunSummary(
        UUID id, String pack, RunStatus status, Instant createdAt, @Nullable Person person, List<TaskSummary> tasks) {

    public record TaskSummary(String name, TaskStatus status) {}
}
