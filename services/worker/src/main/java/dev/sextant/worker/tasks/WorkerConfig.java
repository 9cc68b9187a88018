package dev.sextant.worker.tasks;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/** A worker's settings. */
@ConfigMapping(prefix = "sextant")
public interface WorkerConfig {
    /** The dispatcher, which hands out tasks' inputs and takes their outputs. */
    URI url();

    /** The bearer token of workers, which opens nothing else. By default it is a digest of the API's token. */
    @WithName("worker.token")
    String token();

    /** How this worker appears in runs. */
    @WithName("worker.name")
    String name();

    /** The topics that it takes tasks from. They follow from SEXTANT_WORKER_ONLY. */
    @WithName("worker.topics")
    List<String> topics();

    /** How many tasks it works on at once. */
    @WithName("worker.concurrency")
    @WithDefault("16")
    int concurrency();

    /** How long it may go on with the tasks in hand after SIGTERM. The all-in-one server does not wait. */
    @WithName("worker.drain")
    @WithDefault("20s")
    Duration drain();
}
