package dev.sextant.worker.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import dev.sextant.core.Json;
import dev.sextant.core.NotFound;
import dev.sextant.core.Refusal;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.runs.Assignment;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** The worker's line to the dispatcher. An outage there is no fault of the task, so calls wait it out. */
@Singleton
class DispatcherClient {
    private static final Logger LOG = Logger.getLogger(DispatcherClient.class);

    private static final RetryPolicy<Object> UNTIL_IT_ANSWERS = RetryPolicy.builder()
            .handle(IOException.class, UncheckedIOException.class)
            .withBackoff(Duration.ofMillis(100), Duration.ofSeconds(3))
            .withMaxRetries(-1)
            .onRetry(retry -> LOG.warnf("Waiting for the dispatcher: %s", String.valueOf(retry.getLastException())))
            .build();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final WorkerConfig config;

    DispatcherClient(WorkerConfig config) {
        this.config = config;
    }

    /** Like the other calls, throws {@link NotFound} if the task is no longer wanted. */
    Assignment claim(TaskMessage task) {
        var request = request(path(task) + "/claim?worker=" + URLEncoder.encode(config.name(), UTF_8))
                .POST(HttpRequest.BodyPublishers.noBody());
        return call(request, lines -> Json.read(lines.collect(Collectors.joining()), Assignment.class));
    }

    <T> List<T> snapshot(UUID id, Class<T> lineType) {
        return call(
                request("/snapshots/" + id),
                lines -> lines.map(line -> Json.read(line, lineType)).toList());
    }

    void storeOutput(TaskMessage task, Object output) {
        call(
                request(path(task) + "/output").PUT(HttpRequest.BodyPublishers.ofString(Json.write(output))),
                Stream::count);
    }

    private <T> T call(HttpRequest.Builder request, Function<Stream<String>, T> reader) {
        return Failsafe.with(UNTIL_IT_ANSWERS).get(() -> {
            HttpResponse<Stream<String>> response = http.send(request.build(), HttpResponse.BodyHandlers.ofLines());
            try (Stream<String> lines = response.body()) {
                return switch (response.statusCode()) {
                    case 200, 204 -> reader.apply(lines);
                    case 404 -> throw new NotFound("The task is no longer wanted.");
                    case 401 -> throw new Refusal("The dispatcher refused the token of " + config.name() + ".");
                    case 502, 503, 504 -> throw new IOException("HTTP " + response.statusCode());
                    default -> throw new IllegalStateException("The dispatcher answered HTTP " + response.statusCode());
                };
            }
        });
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(
                        URI.create(config.url().toString().replaceFirst("/$", "") + "/internal/v1" + path))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + config.token());
    }

    private static String path(TaskMessage task) {
        return "/tasks/" + task.taskId() + "/attempts/" + task.attempt();
    }
}
