package dev.sextant.synthesis;

import dev.sextant.runtime.Launch;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts synthesis as an application of its own. */
@QuarkusMain(name = "synthesis")
public final class SynthesisMain {
    private SynthesisMain() {}

    public static void main(String... args) {
        Launch.reportingRefusals(settings -> {
            Launch.configure(settings, "SEXTANT_KAFKA", "SEXTANT_DB_URL");
            Quarkus.run(args);
        });
    }
}
