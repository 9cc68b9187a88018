package dev.sextant.standalone;

import dev.sextant.dispatcher.http.Activity;
import io.quarkus.runtime.Quarkus;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.health.SmallRyeHealthReporter;
import jakarta.inject.Singleton;

/** Says when the server is ready, and stops one that a command started once nobody uses it. */
@Singleton
class Lifecycle {
    private final StandaloneConfig config;
    private final Activity activity;
    private final SmallRyeHealthReporter health;
    private boolean announced;

    Lifecycle(StandaloneConfig config, Activity activity, SmallRyeHealthReporter health) {
        this.config = config;
        this.activity = activity;
        this.health = health;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void watch() {
        if (!announced && !health.getReadiness().isDown()) {
            announced = true;
            System.err.println("Sextant is ready at " + config.url());
        }
        if (config.background() && activity.idleFor().compareTo(config.idleTimeout()) >= 0) {
            Quarkus.asyncExit();
        }
    }
}
