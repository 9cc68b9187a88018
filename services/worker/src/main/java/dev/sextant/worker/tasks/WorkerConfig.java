package dev.sextant.worker.tasks;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithName;
import java.net.URI;

/** A worker's settings. */
@ConfigMapping(prefix = "sextant")
public interface WorkerConfig {
    /** The dispatcher, which hands out tasks' inputs and takes their outputs. */
    URI url();

    /** The dispatcher's bearer token. */
    String token();

    /** How this worker appears in runs. */
    @WithName("worker.name")
    String name();
}
