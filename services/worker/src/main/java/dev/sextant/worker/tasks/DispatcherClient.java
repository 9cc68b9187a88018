package dev.sextant.worker.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.FailsafeExecutor;
import dev.failsafe.RetryPolicy;
import dev.sextant.core.Json;
import dev.sextant.core.NotFound;
import dev.sextant.core.Refusal;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.leases.Handover;
import dev.sextant.core.leases.Heartbeat;
import dev.sextant.core.runs.Assignment;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** The worker's line to the dispatcher. An outage there is no fault of the task, so a task's calls wait it out. */
@Singleton
class DispatcherClient {
    private static final Logger LOG = Logger.getLogger(DispatcherClient.class);
    private static final Duration SOON = Duration.ofSeconds(5);
    private static final FailsafeExecutor<Object> ONCE = Failsafe.none();
    private static final FailsafeExecutor<Object> UNTIL_IT_ANSWERS = Failsafe.with(RetryPolicy.builder()
            .handle(IOException.class, UncheckedIOException.class)
            .withBackoff(Duration.ofMillis(100), Duration.ofSeconds(3))
            .withMaxRetries(-1)
            .onRetry(retry -> LOG.warnf("Waiting for the dispatcher: %s", String.valueOf(retry.getLastException())))
            .build());

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(SOON)
            .build();
    private final WorkerConfig config;

    DispatcherClient(WorkerConfig config) {
        this.config = config;
    }

    /** Throws {@link NotFound} if the task is someone else's, or no longer wanted. */
    Assignment claim(TaskMessage task, UUID lease) {
        String path = "/tasks/" + task.taskId() + "/attempts/" + task.attempt() + "/leases/" + lease;
        var request = request(path + "?worker=" + URLEncoder.encode(config.name(), UTF_8))
                .PUT(BodyPublishers.noBody());
        return call(UNTIL_IT_ANSWERS, request, json(Assignment.class));
    }

    Heartbeat.Reply heartbeat(Heartbeat heartbeat) {
        var request = request("/heartbeats").timeout(SOON).POST(BodyPublishers.ofString(Json.write(heartbeat)));
        return call(ONCE, request, json(Heartbeat.Reply.class));
    }

    <T> List<T> snapshot(UUID id, Class<T> lineType) {
        List<String> lines = call(UNTIL_IT_ANSWERS, request("/snapshots/" + id), DispatcherClient::upToEmptyLine);
        return lines.stream().map(line -> Json.read(line, lineType)).toList();
    }

    /** Returns the result to publish, unless the lease has ended. */
    Optional<ResultMessage> handOver(UUID lease, Handover handover) {
        var request = request("/leases/" + lease + "/handover").PUT(BodyPublishers.ofString(Json.write(handover)));
        try {
            call(UNTIL_IT_ANSWERS, request, Stream::count);
            return Optional.of(handover.result());
        } catch (NotFound ended) {
            return Optional.empty();
        }
    }

    void release(UUID lease, long tokens) {
        try {
            call(
                    ONCE,
                    request("/leases/" + lease + "?tokens=" + tokens)
                            .timeout(SOON)
                            .DELETE(),
                    Stream::count);
        } catch (FailsafeException | UncheckedIOException | IllegalStateException | Refusal e) {
            LOG.warnf("A lease was not given back, and will run out: %s", e.toString());
        }
    }

    private <T> T call(
            FailsafeExecutor<Object> tries, HttpRequest.Builder request, Function<Stream<String>, T> reader) {
        return tries.get(() -> {
            HttpResponse<Stream<String>> response = http.send(request.build(), HttpResponse.BodyHandlers.ofLines());
            try (Stream<String> lines = response.body()) {
                return switch (response.statusCode()) {
                    case 200, 204 -> reader.apply(lines);
                    case 404 -> throw new NotFound("The task is no longer wanted.");
                    case 401, 403 ->
                        throw new Refusal("The dispatcher refused the SEXTANT_WORKER_TOKEN of " + config.name() + ".");
                    case 502, 503, 504, 507 -> throw new IOException("HTTP " + response.statusCode());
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

    private static <T> Function<Stream<String>, T> json(Class<T> type) {
        return lines -> Json.read(lines.collect(Collectors.joining()), type);
    }

    private static List<String> upToEmptyLine(Stream<String> body) {
        List<String> lines = body.toList();
        if (!lines.contains("")) {
            throw new UncheckedIOException(new IOException("The snapshot was cut short"));
        }
        return lines.subList(0, lines.indexOf(""));
    }
}
