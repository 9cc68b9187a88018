package dev.sextant.cli.commands;

import dev.sextant.cli.Outcome;
import dev.sextant.cli.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands against a scripted server. */
abstract class CommandFixture {
    @TempDir
    Path folder;

    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void pointAtTheServer() {
        environment.put("SEXTANT_HOME", folder.resolve("home").toString());
        environment.put("SEXTANT_URL", "http://127.0.0.1:" + server.port() + "/");
        environment.put("SEXTANT_TOKEN", ScriptedServer.TOKEN);
    }

    Outcome sextant(String... args) {
        return Outcome.of(environment, null, null, args);
    }

    Outcome onTerminal(int columns, String... args) {
        return Outcome.of(environment, columns, null, args);
    }

    String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }
}
