package dev.sextant.runtime;

import dev.sextant.core.Json;
import dev.sextant.core.bus.DeadLetter;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Notes unreadable records on the dead-letter topic, by their place only: their content could be anything. */
@Singleton
public class DeadLetters {
    private final MutinyEmitter<String> emitter;

    DeadLetters(
            @Channel("dead-letters") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter) {
        this.emitter = emitter;
    }

    public <T> Optional<T> readOrNote(ConsumerRecord<String, String> record, Class<T> type) {
        Optional<T> message = BusRecords.read(record.value(), type);
        if (message.isEmpty()) {
            emitter.sendAndForget(Json.write(new DeadLetter.UnreadableRecord(
                    record.topic(), record.partition(), record.offset(), "Not a valid " + type.getSimpleName() + ".")));
        }
        return message;
    }
}
