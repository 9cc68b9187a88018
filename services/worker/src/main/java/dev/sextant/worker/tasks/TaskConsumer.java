package dev.sextant.worker.tasks;

import dev.sextant.core.Json;
import dev.sextant.core.NotFound;
import dev.sextant.core.Refusal;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.runs.Assignment;
import dev.sextant.runtime.BusRecords;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes tasks from the bus, several at once. A task is acknowledged only when the broker has its result. */
@Singleton
class TaskConsumer {
    private static final Logger LOG = Logger.getLogger(TaskConsumer.class);

    private final Map<String, TaskHandler> handlers;
    private final DispatcherClient dispatcher;
    private final Snapshots snapshots;
    private final String worker;
    private volatile boolean stopping;

    TaskConsumer(
            @All List<TaskHandler> handlers, DispatcherClient dispatcher, Snapshots snapshots, WorkerConfig config) {
        this.handlers = handlers.stream().collect(Collectors.toMap(TaskHandler::kind, handler -> handler));
        this.dispatcher = dispatcher;
        this.snapshots = snapshots;
        this.worker = config.name();
    }

    @Incoming("tasks")
    @Outgoing("task-results")
    @Blocking(value = "tasks", ordered = false)
    @Nullable
    Record<String, String> work(ConsumerRecord<String, String> record) {
        return BusRecords.read(record.value(), TaskMessage.class)
                .flatMap(this::attempt)
                .map(result -> Record.of(result.runId().toString(), Json.write(result)))
                .orElse(null);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    private Optional<ResultMessage> attempt(TaskMessage task) {
        var meter = new Meter();
        try {
            Assignment assignment = dispatcher.claim(task);
            TaskHandler handler = handlers.get(assignment.kind());
            if (handler == null) {
                throw new Refusal(worker + " does not know tasks of the kind \"" + assignment.kind() + "\".");
            }
            dispatcher.storeOutput(task, handler.handle(new Job(assignment, snapshots, meter)));
            return result(task, meter, null);
        } catch (NotFound noLongerWanted) {
            return Optional.empty();
        } catch (RuntimeException e) {
            if (stopping) {
                // Left unacknowledged, the task is delivered again, and the attempt does not count as failed.
                throw e;
            }
            return result(task, meter, failure(task, e));
        }
    }

    private static ResultMessage.Failure failure(TaskMessage task, RuntimeException e) {
        if (e instanceof Refusal || e instanceof TryAgain) {
            LOG.warnf("Task %s of run %s failed: %s", task.name(), task.runId(), e.getMessage());
            return new ResultMessage.Failure(String.valueOf(e.getMessage()), e instanceof TryAgain);
        }
        LOG.errorf(e, "Task %s of run %s failed", task.name(), task.runId());
        return new ResultMessage.Failure(
                "The worker failed (" + e.getClass().getSimpleName() + "); see its log.", true);
    }

    private Optional<ResultMessage> result(TaskMessage task, Meter meter, ResultMessage.@Nullable Failure failure) {
        return Optional.of(
                new ResultMessage(task.taskId(), task.runId(), task.attempt(), worker, meter.tokens(), failure));
    }
}
