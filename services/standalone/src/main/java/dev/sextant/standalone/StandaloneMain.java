package dev.sextant.standalone;

import dev.sextant.runtime.Launch;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;

/** {@code sextant serve} and {@code sextant infra}. */
@QuarkusMain(name = "standalone")
public final class StandaloneMain {
    private StandaloneMain() {}

    public static void main(String... args) {
        Launch.reportingRefusals(settings -> {
            if (List.of(args).contains("--infra")) {
                new InfraServer(settings).serve();
            } else {
                new Server(settings, List.of(args).contains("--background")).serve();
            }
        });
    }
}
