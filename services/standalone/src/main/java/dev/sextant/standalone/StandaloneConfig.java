package dev.sextant.standalone;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.net.URI;
import java.time.Duration;

/** The all-in-one server's settings. */
@ConfigMapping(prefix = "sextant")
public interface StandaloneConfig {
    /** Where the server listens. */
    URI url();

    /** Whether a command started it, and not {@code sextant serve}. */
    boolean background();

    /** How long a background server stays up unused. */
    @WithName("idle.timeout")
    @WithDefault("15m")
    Duration idleTimeout();
}
