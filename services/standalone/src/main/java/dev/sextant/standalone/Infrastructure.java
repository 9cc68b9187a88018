package dev.sextant.standalone;

import dev.sextant.core.home.Connections;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.Settings;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The broker and the database: the configured ones, or embedded ones that stop when this closes. */
public final class Infrastructure implements AutoCloseable {
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();
    private final Map<String, String> embedded = new ConcurrentHashMap<>();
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

    /** How to reach those of the two that are embedded. */
    public Connections embedded() {
        return Connections.NONE.with(embedded);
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
        embedded.put("SEXTANT_DB_URL", database.url());
        return database.url();
    }

    private String startBroker(Home home) {
        EmbeddedBroker broker = EmbeddedBroker.start(home);
        stops.add(broker::close);
        embedded.putAll(broker.clientSettings());
        return broker.address();
    }
}
