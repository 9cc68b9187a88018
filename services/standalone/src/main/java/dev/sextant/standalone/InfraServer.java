package dev.sextant.standalone;

import dev.sextant.core.Refusal;
import dev.sextant.core.home.Connections;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.core.home.ServerLock;
import dev.sextant.core.home.Settings;
import dev.sextant.runtime.Launch;
import io.quarkus.bootstrap.logging.InitialConfigurator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** {@code sextant infra}: only the broker and the database, for services that run apart. */
final class InfraServer {
    private static final int LOG_BYTES = 10 << 20;
    private static final long LONGEST_SHUTDOWN_SECONDS = 45;

    private final CompletableFuture<Void> signalled = new CompletableFuture<>();
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Settings settings;

    private final Home folder;

    InfraServer(Settings settings) {
        this.settings = settings;
        this.folder = settings.home().create().infra();
    }

    /** Never returns. */
    void serve() {
        if (ServerLock.isHeld(folder)) {
            throw new Refusal(
                    "sextant infra is already running for " + settings.home().root() + ".");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdExitUntilStopped, "sextant-shutdown"));
        int exitCode = 0;
        try (var lock = ServerLock.acquire(folder)) {
            logToFile();
            try (var infrastructure = Infrastructure.start(new Settings(folder, settings.values()))) {
                announce(infrastructure);
                signalled.join();
            }
        } catch (IOException | UncheckedIOException | CompletionException e) {
            Launch.reportFailedStart(e, folder);
            exitCode = 1;
        }
        stopped.complete(null);
        // The broker leaves threads behind.
        Runtime.getRuntime().halt(exitCode);
    }

    private void announce(Infrastructure infrastructure) {
        Connections connections = infrastructure
                .embedded()
                .withApi("http://127.0.0.1:" + settings.port().orElse(Settings.DEFAULT_PORT), settings);
        connections.save(folder);
        String exports = connections
                .with(Map.of("SEXTANT_KAFKA", infrastructure.kafka(), "SEXTANT_DB_URL", infrastructure.databaseUrl()))
                .exports();
        Path file = folder.root().resolve("services.env");
        PrivateFiles.write(file, exports);
        System.out.print(exports);
        System.out.flush();
        System.err.println("The broker and the database are ready. These settings are also in " + file);
    }

    /** Quarkus never starts here, so nothing else would take the lines that are waiting for it. */
    private void logToFile() throws IOException {
        String pattern = Files.createDirectories(folder.logs()).toString().replace("%", "%%") + "/infra.log";
        var file = new FileHandler(pattern, LOG_BYTES, 1, true);
        file.setFormatter(new SimpleFormatter());
        Logger.getLogger("").setLevel(Level.WARNING);
        InitialConfigurator.DELAYED_HANDLER.setHandlers(new Handler[] {file});
    }

    private void holdExitUntilStopped() {
        signalled.complete(null);
        stopped.completeOnTimeout(null, LONGEST_SHUTDOWN_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
