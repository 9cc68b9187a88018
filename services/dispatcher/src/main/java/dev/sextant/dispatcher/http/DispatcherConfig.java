package dev.sextant.dispatcher.http;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;

/** The dispatcher's settings. */
@ConfigMapping(prefix = "sextant")
public interface DispatcherConfig {
    /** The bearer token of the API. */
    String token();

    /** The bearer token of workers, which opens nothing else. By default it is a digest of the API's token. */
    @WithName("worker.token")
    String workerToken();

    /** With less than this free on the home's disk, new facts and runs are refused with 507. */
    @WithName("disk.reserve.megabytes")
    @WithDefault("100")
    long diskReserveMegabytes();
}
