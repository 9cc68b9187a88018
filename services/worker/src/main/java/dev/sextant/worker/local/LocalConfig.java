package dev.sextant.worker.local;

import dev.sextant.core.Refusal;
import dev.sextant.core.home.Settings;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The local engine's settings. */
@ConfigMapping(prefix = "sextant.local")
public interface LocalConfig {
    int USUAL_SAMPLE = 1500;

    /** The most messages of one person that the local engine reads, beside all notes. Of more, it reads a
     * [random sample](accuracy.md#many-messages). 0 reads them all. */
    @WithDefault("1500")
    int sample();

    static void check(Settings settings) {
        settings.get("SEXTANT_LOCAL_SAMPLE")
                .filter(sample -> !sample.matches("\\d{1,9}"))
                .ifPresent(sample -> {
                    throw new Refusal(
                            "SEXTANT_LOCAL_SAMPLE must be a number of messages, or 0 for all, not \"" + sample + "\".");
                });
    }
}
