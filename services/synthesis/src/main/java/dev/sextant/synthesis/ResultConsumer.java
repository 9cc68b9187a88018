package dev.sextant.synthesis;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.runs.RunEngine;
import dev.sextant.runtime.DeadLetters;
import dev.sextant.runtime.Tracing;
import dev.sextant.store.Store;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** The join: hands each result to the run engine, and acknowledges it only once that has committed. */
@Singleton
class ResultConsumer {
    private static final Logger LOG = Logger.getLogger(ResultConsumer.class);

    private static final RetryPolicy<Object> UNTIL_THE_DATABASE_IS_BACK = RetryPolicy.builder()
            .handleIf(Store::isTransient)
            .withBackoff(Duration.ofMillis(100), Duration.ofSeconds(3))
            .withMaxRetries(-1)
            .onRetry(
                    retry -> LOG.warnf("A result waits for the database: %s", String.valueOf(retry.getLastException())))
            .build();

    private final RunEngine engine;

    private final DeadLetters deadLetters;

    private final Tracing tracing;
    private final Timer joins;

    ResultConsumer(RunEngine engine, DeadLetters deadLetters, Tracing tracing, MeterRegistry registry) {
        this.tracing = tracing;
        this.joins = registry.timer("sextant.join.duration");
        this.deadLetters = deadLetters;
        this.engine = engine;
    }

    @Incoming("results")
    @Blocking(value = "synthesis", ordered = false)
    void join(ConsumerRecord<String, String> record) {
        deadLetters
                .readOrNote(record, ResultMessage.class)
                .ifPresent(result -> tracing.consume("join result", record, span -> {
                    span.setAttribute(Tracing.RUN_ID, result.runId().toString())
                            .setAttribute(Tracing.TASK_ID, result.taskId().toString());
                    joins.record(() -> Failsafe.with(UNTIL_THE_DATABASE_IS_BACK).run(() -> engine.accept(result)));
                    return result;
                }));
    }
}
