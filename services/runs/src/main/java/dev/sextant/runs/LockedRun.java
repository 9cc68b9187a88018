package dev.sextant.runs;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.bus.Event;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.bus.Topics;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.core.runs.TaskStatus;
import dev.sextant.packs.Pack;
import dev.sextant.packs.RunState;
import dev.sextant.packs.Step;
import dev.sextant.packs.TaskSpec;
import dev.sextant.store.StoredRun;
import dev.sextant.store.StoredTask;
import dev.sextant.store.Tables;
import java.time.Duration;
import java.util.UUID;

/** An unfinished run that one transaction has to itself. */
final class LockedRun {
    private static final int MOST_ATTEMPTS = 3;
    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);

    private final Tables tables;
    private final StoredRun run;

    LockedRun(Tables tables, StoredRun run) {
        this.tables = tables;
        this.run = run;
    }

    String pack() {
        return run.pack();
    }

    /** Asks the pack what follows, and does it. */
    void advance(Pack pack) {
        var state = new RunState(
                run.id(),
                run.parameters(),
                tables.tasks().of(run).stream()
                        .map(task -> new RunState.TaskState(task.name(), task.status(), task.output()))
                        .toList());
        Step step = pack.next(state);
        if (step instanceof Step.Dispatch dispatch) {
            dispatch.tasks().forEach(this::dispatch);
        } else if (step instanceof Step.Finish finish) {
            pack.keep(state, new StoredRecords(tables, run.owner(), run.factsRevision()));
            pack.followUp(state).ifPresent(next -> tables.followUps().add(run, next.pack(), next.parameters()));
            finish(finish.status(), finish.result());
        }
    }

    /** Records how an attempt went, and returns whether that ended its task. */
    boolean settle(ResultMessage result) {
        StoredTask task = tables.tasks().of(run).stream()
                .filter(candidate -> candidate.id().equals(result.taskId()))
                .findFirst()
                .orElse(null);
        if (task == null || task.status().hasEnded() || task.attempt() != result.attempt()) {
            return false;
        }
        ResultMessage.Failure failure = result.failure();
        if (failure == null && task.output() == null) {
            // Workers store an output before they announce it, so this record is not a worker's.
            return false;
        }
        if (result.tokens() > 0) {
            tables.tasks().addTokens(task, result.tokens());
        }
        if (failure != null && failure.retryable() && task.attempt() < MOST_ATTEMPTS) {
            tables.tasks().queueNextAttempt(task, failure.message());
            publish(task, task.attempt() + 1, FIRST_BACK_OFF.multipliedBy(1L << (task.attempt() - 1)));
            return false;
        }
        TaskStatus status = failure == null ? TaskStatus.COMPLETED : TaskStatus.FAILED;
        tables.tasks().finish(task, status, result.worker(), failure == null ? null : failure.message());
        announce(
                failure == null ? Event.TASK_COMPLETED : Event.TASK_FAILED,
                data(status.key()).put("task", task.name()));
        return true;
    }

    /** Ends the run without its pack's result. */
    void abandon(RunStatus status, String reason) {
        finish(status, Json.object().put("reason", reason));
    }

    private void dispatch(TaskSpec spec) {
        UUID id = UUID.randomUUID();
        // One key falls on the same partition number in every topic, and one worker gets those partitions together.
        UUID partitionKey = spec.nearCache() ? requireNonNullElse(run.personKey(), run.id()) : id;
        var task = new StoredTask(id, spec.name(), spec.queue(), partitionKey.toString(), TaskStatus.QUEUED, 1, null);
        tables.tasks().add(run, task, spec.kind(), spec.parameters());
        publish(task, task.attempt(), Duration.ZERO);
    }

    private void publish(StoredTask task, int attempt, Duration delay) {
        var message = new TaskMessage(task.id(), run.id(), task.name(), attempt);
        tables.outbox().add(run.owner(), Topics.tasks(task.queue()), task.partitionKey(), message, delay);
    }

    private void finish(RunStatus status, JsonNode result) {
        tables.tasks().close(run);
        tables.runs().finish(run, status, result);
        announce(Event.RUN_COMPLETED, data(status.key()));
    }

    private ObjectNode data(String status) {
        return Json.object()
                .put("run_id", run.id().toString())
                .put("pack", run.pack())
                .put("status", status);
    }

    private void announce(String type, JsonNode data) {
        tables.events().announce(run.owner(), type, run.id(), data);
    }
}
