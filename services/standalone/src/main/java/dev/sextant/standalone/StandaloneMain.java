package dev.sextant.standalone;

import dev.sextant.runtime.Launch;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.Set;

/** {@code sextant serve}, {@code infra}, {@code backup} and {@code restore}. */
@QuarkusMain(name = "standalone")
public final class StandaloneMain {
    private StandaloneMain() {}

    public static void main(String... args) {
        Launch.reportingRefusals(settings -> {
            if (args.length > 0 && Set.of("backup", "restore").contains(args[0])) {
                new Backups(settings).run(args[0], List.of(args).subList(1, args.length));
            } else if (List.of(args).contains("--infra")) {
                new InfraServer(settings).serve();
            } else {
                new Server(settings, List.of(args).contains("--background")).serve();
            }
        });
    }
}
