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
import java.util.function.Supplier;
import java.util.logging.LogManager;
import org.slf4j.LoggerFactory;

/** The broker and the database: the configured ones, or embedded ones that stop when this closes. */
public final class Infrastructure implements AutoCloseable {
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();
    private final Map<String, String> embedded = new ConcurrentHashMap<>();
    private final CompletableFuture<String> kafka;
    private final CompletableFuture<String> databaseUrl;

    private Infrastructure(Settings settings) {
        Home home = settings.home().create();
        setUpLogging();
        kafka = settings.get("SEXTANT_KAFKA")
                .map(CompletableFuture::completedFuture)
                .orElseGet(() -> beginBroker(home));
        databaseUrl = settings.get("SEXTANT_DB_URL")
                .map(CompletableFuture::completedFuture)
                .orElseGet(() -> inThread("sextant-database", () -> startDatabase(home)));
    }

    /** Returns when both have started. */
    public static Infrastructure start(Settings settings) {
        Infrastructure infrastructure = begin(settings);
        try {
            infrastructure.started().join();
        } catch (CompletionException e) {
            infrastructure.close();
            throw e;
        }
        return infrastructure;
    }

    /** Returns at once. Each takes seconds, so they start side by side, and beside whatever the caller does next. */
    static Infrastructure begin(Settings settings) {
        return new Infrastructure(settings);
    }

    /** How to reach those of the two that are embedded. Waits for the database, but not for the broker. */
    public Connections embedded() {
        databaseUrl.join();
        return Connections.NONE.with(embedded);
    }

    public String kafka() {
        return kafka.join();
    }

    public String databaseUrl() {
        return databaseUrl.join();
    }

    CompletableFuture<Void> started() {
        return CompletableFuture.allOf(kafka, databaseUrl);
    }

    @Override
    public void close() {
        // What is still starting would be left running.
        started().exceptionally(failure -> null).join();
        stops.parallelStream().forEach(Runnable::run);
    }

    private String startDatabase(Home home) {
        EmbeddedDatabase database = EmbeddedDatabase.start(home);
        stops.add(database::close);
        embedded.put("SEXTANT_DB_URL", database.url());
        return database.url();
    }

    private CompletableFuture<String> beginBroker(Home home) {
        EmbeddedBroker broker = EmbeddedBroker.in(home);
        embedded.putAll(broker.clientSettings());
        return inThread("sextant-broker", () -> {
            stops.add(broker.start());
            return broker.address();
        });
    }

    /** Two threads that both log first can deadlock in the log manager, and SLF4J complains of them on the terminal. */
    private static void setUpLogging() {
        LogManager.getLogManager();
        LoggerFactory.getLogger(Infrastructure.class);
    }

    private static CompletableFuture<String> inThread(String name, Supplier<String> start) {
        return CompletableFuture.supplyAsync(start, task -> new Thread(task, name).start());
    }
}
