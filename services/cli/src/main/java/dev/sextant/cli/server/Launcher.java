package dev.sextant.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.cli.Failure;
import dev.sextant.core.home.Home;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Starts a background server through the {@code sextant} script, which knows where the build and Java are. */
public final class Launcher {
    private final Optional<Path> script;
    private final Map<String, String> environment;

    public Launcher(Optional<Path> script, Map<String, String> environment) {
        this.script = script;
        this.environment = environment;
    }

    Attempt startServer(Home home) {
        Path command = script.orElseThrow(
                () -> new Failure("No server is running. Start one with ./sextant serve, or set SEXTANT_URL."));
        try {
            Path log = Files.createDirectories(home.create().logs()).resolve("console.log");
            ProcessBuilder builder = new ProcessBuilder(command.toString(), "serve", "--background")
                    // The server outlives this command, and must not depend on the folder that it was typed in.
                    .directory(home.root().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(log.toFile()));
            builder.environment().clear();
            builder.environment().putAll(environment);
            builder.environment().put("SEXTANT_HOME", home.root().toString());
            long logged = log.toFile().length();
            Process process = builder.start();
            process.getOutputStream().close();
            return new Attempt(process, log, logged);
        } catch (IOException e) {
            throw new Failure("Cannot start the server: " + e.getMessage(), e);
        }
    }

    /** @param offset where this attempt's output begins in the log */
    record Attempt(Process process, Path log, long offset) {
        /** Why the process exited. Exiting before it was ready is a failure even when its code says otherwise. */
        Failure failure() {
            int code = process.exitValue();
            String silent = "The server exited with code %d before it was ready. See the logs in %s."
                    .formatted(code, log.getParent());
            return new Failure(lastLine().orElse(silent), code == 0 ? 1 : code);
        }

        private Optional<String> lastLine() {
            try (InputStream output = Files.newInputStream(log)) {
                output.skipNBytes(offset);
                return new String(output.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .reduce((earlier, later) -> later);
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        }
    }
}
