import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Prints every event on the topic. The group remembers its place. See docs/events.md. */
public class KafkaSubscriber {
    public static void main(String[] args) {
        var settings = new Properties();
        settings.put("bootstrap.servers", System.getenv("SEXTANT_KAFKA"));
        settings.put("group.id", "example-subscriber");
        settings.put("auto.offset.reset", "earliest");
        settings.put("enable.metrics.push", "false");
        // SEXTANT_KAFKA_SASL_MECHANISM becomes sasl.mechanism.
        String prefix = "SEXTANT_KAFKA_";
        System.getenv().forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                settings.put(
                        name.substring(prefix.length()).toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });

        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("sextant.events"));
            while (true) {
                consumer.poll(Duration.ofSeconds(1)).forEach(event -> System.out.println(event.value()));
            }
        }
    }
}
