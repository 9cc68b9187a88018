package dev.sextant.dispatcher.runs;

import dev.sextant.runs.RunEngine;
import dev.sextant.store.Store;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Deletes what may be kept only for a time. */
@Singleton
class Housekeeping {
    private static final Duration EVENTS_KEPT = Duration.ofDays(7);

    private final Store store;
    private final RunEngine engine;

    Housekeeping(Store store, RunEngine engine) {
        this.store = store;
        this.engine = engine;
    }

    @Scheduled(every = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        engine.expire();
        store.run(tables -> tables.runs().deleteExpired());
        store.run(tables -> tables.events().deleteOlderThan(EVENTS_KEPT));
    }
}
