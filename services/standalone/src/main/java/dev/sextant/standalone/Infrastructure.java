package dev.sextant.standalone;

import dev.sextant.core.home.Home;
import dev.sextant.core.home.Settings;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The broker and the database: the configured ones, or embedded ones that stop when this closes. */
public final class Infrastructure implements AutoCloseable {
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();
    private final String kafka;
    private final String databaseUrl;

    private Infrastructure(Settings settings) {
        Home home = settings.home().create();
        // Each takes seconds, so they start side by side.
        var database = CompletableFuture.supplyAsync(
                () -> settings.get("SEXTANT_DB_URL").orElseGet(() -> startDatabase(home)),
                task -> new Thread(task, "sextant-database").start());
        var broker = CompletableFuture.supplyAsync(
                () -> settings.get("SEXTANT_KAFKA").orElseGet(() -> startBroker(home)), Runnable::run);
        try {
            CompletableFuture.allOf(database, broker).join();
        } catch (CompletionException e) {
            close();
            throw e;
        }
        kafka = broker.join();
        databaseUrl = database.join();
    }

    public static Infrastructure start(Settings settings) {
        return new Infrastructure(settings);
    }

    public String kafka() {
        return kafka;
    }

    public String databaseUrl() {
        return databaseUrl;
    }

    @Override
    public void close() {
        stops.parallelStream().forEach(Runnable::run);
    }

    private String startDatabase(Home home) {
        EmbeddedDatabase database = EmbeddedDatabase.start(home);
        stops.add(database::close);
        return database.url();
    }

    private String startBroker(Home home) {
        EmbeddedBroker broker = EmbeddedBroker.start(home);
        stops.add(broker::close);
        return broker.address();
    }
}
