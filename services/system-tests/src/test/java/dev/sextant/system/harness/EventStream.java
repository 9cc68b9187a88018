package dev.sextant.system.harness;

import static dev.sextant.system.harness.Eventually.eventually;

import dev.sextant.core.Json;
import dev.sextant.core.bus.Event;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** An open subscription to the server-sent events. */
public final class EventStream implements AutoCloseable {
    private final List<Frame> frames = new CopyOnWriteArrayList<>();
    private final Stream<String> lines;
    private final CompletableFuture<Void> reading;

    /** The {@code id:}, {@code event:} and {@code data:} fields of one event. */
    public record Frame(String id, String name, Event event) {}

    EventStream(Stream<String> lines) {
        this.lines = lines;
        this.reading = CompletableFuture.runAsync(this::read, task -> new Thread(task, "event-stream").start());
    }

    /** Waits for the run's last event, and returns all of that run's that came. */
    public List<Frame> untilEndOf(UUID run) {
        return eventually("the last event of run " + run)
                .failFast("The stream ended", reading::isDone)
                .until(
                        () -> frames.stream()
                                .filter(frame -> isAbout(run, frame.event()))
                                .toList(),
                        seen -> seen.stream().anyMatch(frame -> frame.name().equals(Event.RUN_COMPLETED)));
    }

    public List<Frame> soFar() {
        return List.copyOf(frames);
    }

    @Override
    public void close() {
        lines.close();
    }

    static boolean isAbout(UUID run, Event event) {
        return event.data().path("run_id").asText().equals(run.toString());
    }

    private void read() {
        Map<String, String> fields = new HashMap<>();
        lines.forEach(line -> {
            if (!line.isEmpty()) {
                String[] field = line.split(": ?", 2);
                fields.put(field[0], field[1]);
            } else if (fields.containsKey("data")) {
                frames.add(
                        new Frame(fields.get("id"), fields.get("event"), Json.read(fields.get("data"), Event.class)));
                fields.clear();
            }
        });
    }
}
