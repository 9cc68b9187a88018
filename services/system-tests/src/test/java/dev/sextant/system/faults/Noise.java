package dev.sextant.system.faults;

import dev.sextant.core.bus.Topics;
import dev.sextant.system.harness.Bus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Puts on the task and result topics what a confused producer might: old records again, and broken ones. */
record Noise(Bus bus, Random random) {
    static final String PRIVATE_WORD = "marrowgate";
    private static final int RECORDS = 40;

    void make() throws Exception {
        List<ConsumerRecord<String, String>> seen = new ArrayList<>(bus.records("sextant.tasks."));
        seen.addAll(bus.records(Topics.RESULTS));
        bus.publish(IntStream.range(0, RECORDS)
                .mapToObj(count -> distort(seen.get(random.nextInt(seen.size())), count))
                .toList());
    }

    private ProducerRecord<String, String> distort(ConsumerRecord<String, String> record, int count) {
        String value = Objects.requireNonNullElse(record.value(), "{}");
        String distorted = switch (count % 8) {
            case 0 -> value.substring(0, random.nextInt(value.length() + 1));
            case 1 -> "{\"task_id\": " + PRIVATE_WORD;
            case 2 -> null;
            case 3 -> value.replace("\"attempt\":1", "\"attempt\":2");
            case 4 -> value.replace("\"failure\":null", "\"failure\":{\"message\":\"made up\",\"retryable\":false}");
            default -> value;
        };
        return new ProducerRecord<>(record.topic(), String.valueOf(random.nextInt()), distorted);
    }
}
