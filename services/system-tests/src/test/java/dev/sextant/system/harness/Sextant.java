package dev.sextant.system.harness;

import dev.sextant.core.home.Connections;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.Settings;
import dev.sextant.runtime.Ports;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The built all-in-one server, started as {@code ./sextant serve}.
 *
 * <p>Use {@link #shared()}, with people of your own, wherever that will do: a start takes many seconds. A test that
 * needs other settings or files, or a restart, starts its own and closes it.
 */
public final class Sextant implements AutoCloseable {
    private static Sextant shared;

    private final Home home;
    private final Backends backends;
    private Map<String, String> settings;
    private Program program;
    private Api api;

    /** Makes an empty home of this name, and starts nothing yet. */
    public Sextant(String name) {
        home = new Home(Checkout.scratch(name));
        backends = new Backends(name);
    }

    public static synchronized Sextant shared() {
        if (shared == null) {
            shared = new Sextant("shared").start(Map.of());
        }
        return shared;
    }

    /** Returns once the server is ready. After {@link #stop()} it starts again on the same data. */
    public Sextant start(Map<String, String> extraSettings) {
        settings = new HashMap<>(backends.settingsForAllInOne());
        settings.put("SEXTANT_HOME", home.root().toString());
        settings.put("SEXTANT_PORT", String.valueOf(Ports.any()));
        settings.put("SEXTANT_JAVA_OPTS", Program.QUICK_START);
        settings.putAll(extraSettings);
        api = Api.of(Settings.load(settings));
        program = Program.sextant(settings, "serve");
        program.awaitReady(api);
        return this;
    }

    public void stop() {
        if (program != null) {
            program.close();
        }
    }

    public Home home() {
        return home;
    }

    public Api api() {
        return api;
    }

    /** Runs {@code ./sextant} against this server. */
    public Program.Outcome command(String... arguments) {
        return Program.sextant(settings, arguments).outcome();
    }

    /** Starts a command, and does not wait for it. */
    public Program begin(String... arguments) {
        return Program.sextant(settings, arguments);
    }

    public Bus bus() {
        return new Bus(Connections.find(home).orElseThrow().with(settings).settings());
    }

    public String databaseUrl() {
        return Optional.ofNullable(settings.get("SEXTANT_DB_URL")).orElseGet(() -> {
            Path postgres = home.root().resolve("postgres");
            String port = Program.read(postgres.resolve("data/postmaster.pid"))
                    .lines()
                    .toList()
                    .get(3);
            return "jdbc:postgresql://127.0.0.1:%s/postgres?user=postgres&password=%s"
                    .formatted(port, Program.read(postgres.resolve("password")).strip());
        });
    }

    /** All that it has written to its terminal and its log files. */
    public String logs() {
        return Stream.of(home.logs().toFile().listFiles())
                .map(file -> Program.read(file.toPath()))
                .collect(Collectors.joining("\n", program.console(), ""));
    }

    @Override
    public void close() {
        stop();
        backends.close();
    }

    public void kill() {
        program.kill();
    }
}
