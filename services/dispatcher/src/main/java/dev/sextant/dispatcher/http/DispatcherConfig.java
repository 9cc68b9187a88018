package dev.sextant.dispatcher.http;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;

/** The dispatcher's settings. */
@ConfigMapping(prefix = "sextant")
public interface DispatcherConfig {
    /** The bearer token of the API. */
    String token();

    /** With less than this free on the home's disk, new facts and runs are refused with 507. */
    @WithName("disk.reserve.megabytes")
    @WithDefault("100")
    long diskReserveMegabytes();
}
