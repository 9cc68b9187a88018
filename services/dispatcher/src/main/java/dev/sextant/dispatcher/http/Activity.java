package dev.sextant.dispatcher.http;

import dev.sextant.store.Store;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;

/** Whether anyone is using this server, for those who would stop or restart it. */
@Singleton
public class Activity {
    private final Store store;
    private final AtomicInteger longRequests = new AtomicInteger();
    private volatile Instant lastUsed = Instant.now();

    Activity(Store store) {
        this.store = store;
    }

    public void touch() {
        lastUsed = Instant.now();
    }

    /** An import or an event stream has begun. Run the result when it is over. */
    public Runnable begin() {
        longRequests.incrementAndGet();
        return () -> {
            touch();
            longRequests.decrementAndGet();
        };
    }

    public boolean isBusy() {
        boolean busy =
                longRequests.get() > 0 || store.get(tables -> tables.runs().anyRunning());
        if (busy) {
            touch();
        }
        return busy;
    }

    public Duration idleFor() {
        return isBusy() ? Duration.ZERO : Duration.between(lastUsed, Instant.now());
    }
}
