package dev.sextant.system.harness;

import static dev.sextant.system.harness.Eventually.eventually;

import dev.sextant.core.Json;
import dev.sextant.core.bus.Event;
import dev.sextant.core.bus.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The broker as any subscriber sees it. It reads without a group, so it takes nothing from the services. */
public record Bus(Map<String, String> settings) {
    /** Keeps only the broker's of these settings. */
    public Bus {
        settings = settings.entrySet().stream()
                .filter(setting -> setting.getKey().startsWith("SEXTANT_KAFKA"))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }
    /** All that is on the topics whose names begin so. */
    public List<ConsumerRecord<String, String>> records(String topicPrefix) {
        try (var consumer = new KafkaConsumer<>(connection(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.listTopics().values().stream()
                    .flatMap(List::stream)
                    .filter(partition -> partition.topic().startsWith(topicPrefix))
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    /** Waits for the run's last event, and returns all of that run's. */
    public List<Event> eventsUntilEndOf(UUID run) {
        return eventually("the last event of run " + run)
                .until(
                        () -> records(Topics.EVENTS).stream()
                                .map(record -> Json.read(record.value(), Event.class))
                                .filter(event -> EventStream.isAbout(run, event))
                                .toList(),
                        seen -> seen.stream().anyMatch(event -> event.type().equals(Event.RUN_COMPLETED)));
    }

    /** Whether the group would go on after this record, if all its members were killed now. */
    public boolean isCommitted(String group, ConsumerRecord<?, ?> record) throws Exception {
        try (Admin admin = Admin.create(connection())) {
            var committed = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .get(new TopicPartition(record.topic(), record.partition()));
            return committed != null && committed.offset() > record.offset();
        }
    }

    public Duration retentionOf(String topic) throws Exception {
        try (Admin admin = Admin.create(connection())) {
            var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
            return Duration.ofMillis(Long.parseLong(admin.describeConfigs(List.of(resource))
                    .all()
                    .get()
                    .get(resource)
                    .get("retention.ms")
                    .value()));
        }
    }

    /** Puts the value on every partition, so that whatever comes next must get past it. */
    public void publishEverywhere(String topic, String value) throws Exception {
        try (var producer = new KafkaProducer<>(connection(), new StringSerializer(), new StringSerializer())) {
            for (var partition : producer.partitionsFor(topic)) {
                producer.send(new ProducerRecord<>(topic, partition.partition(), null, value))
                        .get();
            }
        }
    }

    public void publish(List<ProducerRecord<String, String>> records) throws Exception {
        try (var producer = new KafkaProducer<>(connection(), new StringSerializer(), new StringSerializer())) {
            for (Future<?> sent : records.stream().map(producer::send).toList()) {
                sent.get();
            }
        }
    }

    private Map<String, Object> connection() {
        Map<String, Object> connection = new HashMap<>(Map.of("enable.metrics.push", false));
        settings.forEach((name, value) -> connection.put(
                name.equals("SEXTANT_KAFKA")
                        ? "bootstrap.servers"
                        : name.replace("SEXTANT_KAFKA_", "")
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                value));
        return connection;
    }
}
