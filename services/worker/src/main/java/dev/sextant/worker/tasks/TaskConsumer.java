package dev.sextant.worker.tasks;

import dev.sextant.core.Json;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.runtime.DeadLetters;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jspecify.annotations.Nullable;

/** Takes tasks from the bus, several at once, so that a long one holds up only its own thread. */
@Singleton
class TaskConsumer {
    private final DeadLetters deadLetters;
    private final Attempts attempts;

    TaskConsumer(DeadLetters deadLetters, Attempts attempts) {
        this.deadLetters = deadLetters;
        this.attempts = attempts;
    }

    @Incoming("tasks")
    @Outgoing("task-results")
    @Blocking(value = "tasks", ordered = false)
    @Nullable
    Record<String, String> work(ConsumerRecord<String, String> record) {
        return deadLetters
                .readOrNote(record, TaskMessage.class)
                .flatMap(attempts::make)
                .map(result -> Record.of(result.runId().toString(), Json.write(result)))
                .orElse(null);
    }
}
