package dev.sextant.dispatcher.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.core.bus.Topics;
import dev.sextant.runtime.Tracing;
import dev.sextant.store.Notifications;
import dev.sextant.store.Outbox;
import dev.sextant.store.Store;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Publishes the outbox. An entry is removed only when the broker has it, so a crash repeats it and never loses it. */
@Singleton
class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    /** How soon a retry that has come due, or an entry that could not be sent, is noticed. */
    private static final Duration POLL = Duration.ofMillis(500);

    private static final Duration SEND_TIMEOUT = Duration.ofSeconds(30);

    private final Store store;
    private final Outcomes outcomes;
    private final MutinyEmitter<ProducerRecord<String, String>> emitter;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread = new Thread(this::relayUntilInterrupted, "sextant-outbox");

    OutboxRelay(
            Store store,
            Outcomes outcomes,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, String>> emitter) {
        this.store = store;
        this.outcomes = outcomes;
        this.emitter = emitter;
    }

    void start(@Observes StartupEvent startup, Notifications notifications) {
        notifications.subscribe(Notifications.Channel.OUTBOX, "", wakeUps::release);
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        thread.interrupt();
    }

    private void relayUntilInterrupted() {
        try {
            while (!Thread.interrupted()) {
                wakeUps.drainPermits();
                if (!relayBatch()) {
                    wakeUps.tryAcquire(POLL.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean relayBatch() {
        try {
            return store.get(tables -> send(tables.outbox().take()));
        } catch (RuntimeException e) {
            LOG.warnf("The outbox waits: %s", e.toString());
            return false;
        }
    }

    private boolean send(List<Outbox.Entry> entries) {
        if (entries.isEmpty()) {
            return false;
        }
        Uni.join()
                .all(entries.stream()
                        .map(entry -> emitter.send(recordOf(entry)))
                        .toList())
                .andCollectFailures()
                .await()
                .atMost(SEND_TIMEOUT);
        entries.forEach(outcomes::count);
        return true;
    }

    private static ProducerRecord<String, String> recordOf(Outbox.Entry entry) {
        var record = new ProducerRecord<>(entry.topic(), entry.key(), entry.payload());
        String type = entry.topic().equals(Topics.EVENTS) ? "application/cloudevents+json" : "application/json";
        record.headers().add("content-type", type.getBytes(UTF_8));
        if (entry.traceParent() != null) {
            record.headers().add(Tracing.HEADER, entry.traceParent().getBytes(UTF_8));
        }
        return record;
    }
}
