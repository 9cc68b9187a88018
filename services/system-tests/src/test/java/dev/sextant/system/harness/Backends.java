package dev.sextant.system.harness;

import dev.sextant.core.home.Settings;
import dev.sextant.standalone.Infrastructure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A broker and a database outside any server, each started when it is first asked for: the embedded ones, or
 * containers under the {@code testcontainers} profile.
 */
public final class Backends implements AutoCloseable {
    private static final boolean IN_CONTAINERS = "containers".equals(System.getProperty("sextant.infrastructure"));

    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final String name;
    private Map<String, String> kafka;
    private String databaseUrl;

    public Backends(String name) {
        this.name = name;
    }

    /** The settings that make a service use these two. */
    public Map<String, String> settings() {
        Map<String, String> both = new HashMap<>(kafka());
        both.put("SEXTANT_DB_URL", databaseUrl());
        return both;
    }

    /** An all-in-one server brings its own, unless the tests run on containers. */
    public Map<String, String> settingsForAllInOne() {
        return IN_CONTAINERS ? settings() : Map.of();
    }

    /** The broker's address and login, as settings. */
    public Map<String, String> kafka() {
        if (kafka == null) {
            kafka = IN_CONTAINERS
                    ? Map.of("SEXTANT_KAFKA", kafkaContainer())
                    : embedded("broker", "SEXTANT_DB_URL").embedded().settings();
        }
        return kafka;
    }

    public String databaseUrl() {
        if (databaseUrl == null) {
            databaseUrl = IN_CONTAINERS
                    ? postgresContainer()
                    : embedded("database", "SEXTANT_KAFKA").databaseUrl();
        }
        return databaseUrl;
    }

    @Override
    public void close() {
        stops.forEach(Runnable::run);
    }

    private Infrastructure embedded(String part, String settingOfTheOtherPart) {
        String home = Checkout.scratch(name + "-" + part).toString();
        var started = Infrastructure.start(Settings.load(Map.of("SEXTANT_HOME", home, settingOfTheOtherPart, "none")));
        stops.push(started::close);
        return started;
    }

    private String kafkaContainer() {
        var container = new KafkaContainer("apache/kafka:" + System.getProperty("sextant.kafka.version"));
        stops.push(container::stop);
        container.start();
        return container.getBootstrapServers();
    }

    private String postgresContainer() {
        var container = new PostgreSQLContainer("postgres:17-alpine");
        stops.push(container::stop);
        container.start();
        return container
                .withUrlParam("user", container.getUsername())
                .withUrlParam("password", container.getPassword())
                .getJdbcUrl();
    }
}
