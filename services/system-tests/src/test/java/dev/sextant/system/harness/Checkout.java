package dev.sextant.system.harness;

import dev.sextant.core.home.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where the source, and what this build made of it, are. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("sextant.checkout"));
    public static final Path SLACK_EXPORT = ROOT.resolve("examples/slack-export.zip");

    /** Test classes run in two processes side by side, and each has its own. */
    private static final Path SCRATCH =
            ROOT.resolve("services/system-tests/target/scratch").resolve(System.getProperty("sextant.fork", "1"));

    /** What SEXTANT_LIB names, so that the launcher runs this build and makes none of its own. */
    static final Path LIB = linkLib();

    private Checkout() {}

    /** An empty folder that outlives the tests, so that its logs can be read after a failure. */
    public static Path scratch(String name) {
        Path folder = SCRATCH.resolve(name);
        Folders.delete(folder);
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path application(String service) {
        return ROOT.resolve("services").resolve(service).resolve("target/quarkus-app");
    }

    private static Path linkLib() {
        Path lib = scratch("lib");
        try {
            Files.createSymbolicLink(lib.resolve("server"), application("standalone"));
            Files.createSymbolicLink(lib.resolve("cli"), ROOT.resolve("services/cli/target/cli"));
            for (String service : List.of("dispatcher", "worker", "synthesis")) {
                Files.createSymbolicLink(lib.resolve(service), application(service));
            }
            return lib;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
