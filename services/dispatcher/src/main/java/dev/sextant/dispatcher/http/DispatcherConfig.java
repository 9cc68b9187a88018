package dev.sextant.dispatcher.http;

import io.smallrye.config.ConfigMapping;

/** The dispatcher's settings. */
@ConfigMapping(prefix = "sextant")
public interface DispatcherConfig {
    /** The bearer token of the API. */
    String token();
}
