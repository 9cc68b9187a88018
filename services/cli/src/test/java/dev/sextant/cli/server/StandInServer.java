package dev.sextant.cli.server;

import dev.sextant.cli.ScriptedServer;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.ServerLock;
import dev.sextant.core.home.ServerRecord;
import dev.sextant.core.home.Settings;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A process that takes a home as the real server does. It is busy while the home has a file called "busy". */
final class StandInServer {
    private StandInServer() {}

    public static void main(String[] args) throws Exception {
        Settings settings = Settings.load();
        Home home = settings.home();
        try (ServerLock lock = ServerLock.acquire(home);
                ScriptedServer server = new ScriptedServer()) {
            server.on("GET /q/health/ready", 503, "{}");
            ServerRecord.of(settings, server.port(), List.of(args).contains("--background"))
                    .save(home);
            server.on(
                    "GET /server", 200, Map.of("busy", Files.exists(home.root().resolve("busy"))));
            Thread.sleep(200);
            server.on("GET /q/health/ready", 200, "{}");
            Thread.sleep(Duration.ofMinutes(2).toMillis());
        }
    }
}
