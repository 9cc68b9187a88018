package dev.sextant.core.leases;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/**
 * What a worker tells the dispatcher every second.
 *
 * @param topics those that it takes tasks from
 * @param hasRoom whether it would start another task at once
 * @param leases those that it is working under
 */
public record Heartbeat(String worker, List<String> topics, boolean hasRoom, Set<UUID> leases) {
    public Heartbeat {
        Objects.requireNonNull(worker, "worker");
        topics = List.copyOf(topics);
        leases = Set.copyOf(leases);
    }

    /** Work under any other lease must stop. The renewed ones last for {@code term}. */
    public record Reply(Set<UUID> renewed, Duration term) {}
}
