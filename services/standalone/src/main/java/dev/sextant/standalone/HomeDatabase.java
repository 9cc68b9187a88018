package dev.sextant.standalone;

import dev.sextant.core.Refusal;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.ServerLock;
import dev.sextant.core.home.ServerRecord;
import dev.sextant.core.home.Settings;
import dev.sextant.store.backup.Database;
import java.io.IOException;
import java.util.Optional;

/** The database that a home's settings mean, for a command that works on it directly. */
final class HomeDatabase implements AutoCloseable {
    private static final String SETTING = "SEXTANT_DB_URL";

    private final Database database;
    private final Optional<EmbeddedDatabase> started;
    private final Optional<ServerLock> lock;

    private HomeDatabase(String url, Optional<EmbeddedDatabase> started, Optional<ServerLock> lock) {
        this.database = new Database(url);
        this.started = started;
        this.lock = lock;
    }

    /** Beside a running server, if there is one. */
    static HomeDatabase toRead(Settings settings) {
        Optional<String> configured = configured(settings);
        if (configured.isPresent()) {
            return new HomeDatabase(configured.get(), Optional.empty(), Optional.empty());
        }
        Home home = settings.home();
        Optional<ServerRecord> server = ServerRecord.find(home);
        if (server.filter(running -> running.settings().containsKey(SETTING)).isPresent()) {
            throw new Refusal(
                    "The running server has a " + SETTING + ", and this command has none. Use the same settings.");
        }
        String url = EmbeddedDatabase.lastUrl(home)
                .orElseThrow(() ->
                        new Refusal("There is no database in " + home.root() + ", so there is nothing to back up."));
        return server.isPresent() ? new HomeDatabase(url, Optional.empty(), Optional.empty()) : embedded(home);
    }

    /** Only while no service is using it. */
    static HomeDatabase toReplace(Settings settings) {
        Optional<String> configured = configured(settings);
        if (configured.isEmpty()) {
            return embedded(settings.home());
        }
        if (new Database(configured.get()).isInUse()) {
            throw new Refusal("The database is in use. Stop every dispatcher and synthesis, or the server, first.");
        }
        return new HomeDatabase(configured.get(), Optional.empty(), Optional.of(ServerLock.acquire(settings.home())));
    }

    Database database() {
        return database;
    }

    @Override
    public void close() throws IOException {
        started.ifPresent(EmbeddedDatabase::close);
        if (lock.isPresent()) {
            lock.get().close();
        }
    }

    private static Optional<String> configured(Settings settings) {
        if (settings.get(SETTING).isEmpty() && settings.get("SEXTANT_URL").isPresent()) {
            throw new Refusal("This works on a database, and not through SEXTANT_URL. Set " + SETTING
                    + ", or run it in the server's home.");
        }
        return settings.get(SETTING);
    }

    private static HomeDatabase embedded(Home home) {
        ServerLock lock = ServerLock.acquire(home);
        EmbeddedDatabase started = EmbeddedDatabase.start(home);
        // PostgreSQL would outlive an interrupted command.
        Runtime.getRuntime().addShutdownHook(new Thread(started::close));
        return new HomeDatabase(started.url(), Optional.of(started), Optional.of(lock));
    }
}
