package dev.sextant.dispatcher.publishing;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How long the broker keeps records. */
@ConfigMapping(prefix = "sextant.retention")
public interface RetentionConfig {
    /** How long the broker keeps tasks and results. At least an hour. Whatever is still owed is published again. */
    @WithDefault("1d")
    Duration work();

    /** How long the broker keeps events and dead letters. At least an hour. */
    @WithDefault("7d")
    Duration events();
}
