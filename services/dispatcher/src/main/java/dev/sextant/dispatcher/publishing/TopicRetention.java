package dev.sextant.dispatcher.publishing;

import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import dev.sextant.core.Refusal;
import dev.sextant.core.bus.Topics;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.jboss.logging.Logger;

/** Gives Sextant's topics their retention, after start-up: a broker that forbids it is worth a warning, and no more. */
@Startup
@Singleton
class TopicRetention {
    private static final Logger LOG = Logger.getLogger(TopicRetention.class);
    private static final Duration SHORTEST = Duration.ofHours(1);
    private static final int SEGMENTS = 4;

    private final RetentionConfig config;
    private final Map<String, Object> connection;

    TopicRetention(RetentionConfig config, @Identifier("default-kafka-broker") Map<String, Object> connection) {
        if (config.work().compareTo(SHORTEST) < 0 || config.events().compareTo(SHORTEST) < 0) {
            throw new Refusal("SEXTANT_RETENTION_WORK and SEXTANT_RETENTION_EVENTS must be at least 1h.");
        }
        this.config = config;
        this.connection = connection;
    }

    @Scheduled(every = "6h", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void apply() throws InterruptedException {
        try (Admin admin = Admin.create(connection)) {
            Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
            for (String topic : admin.listTopics().names().get()) {
                retentionOf(topic)
                        .ifPresent(time ->
                                changes.put(new ConfigResource(ConfigResource.Type.TOPIC, topic), keepFor(time)));
            }
            admin.incrementalAlterConfigs(changes).all().get();
        } catch (ExecutionException e) {
            LOG.warnf("The topics' retention could not be set: %s", String.valueOf(e.getCause()));
        }
    }

    private Optional<Duration> retentionOf(String topic) {
        if (topic.equals(Topics.EVENTS) || topic.equals(Topics.DEAD_LETTERS)) {
            return Optional.of(config.events());
        }
        return topic.equals(Topics.RESULTS) || topic.startsWith(Topics.tasks(""))
                ? Optional.of(config.work())
                : Optional.empty();
    }

    /** Kafka deletes whole segments, and by default a quiet topic's segment takes records for a week. */
    private static List<AlterConfigOp> keepFor(Duration time) {
        return List.of(set(RETENTION_MS_CONFIG, time), set(SEGMENT_MS_CONFIG, time.dividedBy(SEGMENTS)));
    }

    private static AlterConfigOp set(String name, Duration value) {
        return new AlterConfigOp(new ConfigEntry(name, String.valueOf(value.toMillis())), AlterConfigOp.OpType.SET);
    }
}
