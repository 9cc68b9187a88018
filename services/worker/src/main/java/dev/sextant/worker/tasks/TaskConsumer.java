package dev.sextant.worker.tasks;

import dev.sextant.core.Json;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.bus.Topics;
import dev.sextant.runtime.DeadLetters;
import dev.sextant.runtime.Tracing;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jspecify.annotations.Nullable;

/** Takes tasks from the bus, several at once, so that a long one holds up only its own thread. */
@Singleton
class TaskConsumer {
    private final DeadLetters deadLetters;
    private final AttemptWatch attempts;
    private final Tracing tracing;

    TaskConsumer(DeadLetters deadLetters, AttemptWatch attempts, Tracing tracing) {
        this.tracing = tracing;
        this.deadLetters = deadLetters;
        this.attempts = attempts;
    }

    @Incoming("tasks")
    @Outgoing("task-results")
    @Blocking(value = "tasks", ordered = false)
    @Nullable
    ProducerRecord<String, String> work(ConsumerRecord<String, String> record) {
        return tracing.consume(
                        "work on task",
                        record,
                        span -> deadLetters
                                .readOrNote(record, TaskMessage.class)
                                .flatMap(task -> attempts.make(task, record.topic(), span))
                                .map(result -> new ProducerRecord<>(
                                        Topics.RESULTS, result.runId().toString(), Json.write(result)))
                                .map(Tracing::carry))
                .orElse(null);
    }
}
