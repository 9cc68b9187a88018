package dev.sextant.dispatcher;

import dev.sextant.core.home.Settings;
import dev.sextant.core.model.ModelSettings;
import dev.sextant.runtime.Launch;
import dev.sextant.runtime.Ports;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts the dispatcher as an application of its own. */
@QuarkusMain(name = "dispatcher")
public final class DispatcherMain {
    private DispatcherMain() {}

    public static void main(String... args) {
        Launch.reportingRefusals(settings -> {
            Launch.configure(settings, "SEXTANT_KAFKA", "SEXTANT_DB_URL");
            ModelSettings.checkDestination(settings);
            int port = settings.port().orElse(Settings.DEFAULT_PORT);
            Ports.requireFree(port);
            Launch.set("sextant.port", String.valueOf(port));
            Launch.set("sextant.token", settings.token());
            Launch.set("sextant.worker.token", settings.workerToken());
            Quarkus.run(args);
        });
    }
}
