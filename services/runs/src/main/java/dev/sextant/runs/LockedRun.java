package dev.sextant.runs;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.Refusal;
import dev.sextant.core.bus.DeadLetter;
import dev.sextant.core.bus.Event;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.bus.Topics;
import dev.sextant.core.questions.Round;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.core.runs.TaskStatus;
import dev.sextant.packs.Pack;
import dev.sextant.packs.Packs;
import dev.sextant.packs.RunState;
import dev.sextant.packs.Step;
import dev.sextant.packs.TaskSpec;
import dev.sextant.store.StoredRun;
import dev.sextant.store.StoredTask;
import dev.sextant.store.Tables;
import dev.sextant.store.TaskTable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run that one transaction has to itself. */
final class LockedRun {

    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);

    private final Tables tables;
    private final Packs packs;
    private final StoredRun run;

    LockedRun(Tables tables, Packs packs, StoredRun run) {
        this.tables = tables;
        this.packs = packs;
        this.run = run;
    }

    /** Asks the pack what follows, and does it. */
    void advance() {
        Pack pack = packs.require(run.pack());
        RunState state = state();
        Step step = pack.next(state);
        if (step instanceof Step.Outlined outlined) {
            tables.dialogue(run).show(outlined.outline());
            step = outlined.step();
        }
        if (step instanceof Step.Dispatch dispatch) {
            dispatch.tasks().forEach(this::dispatch);
        } else if (step instanceof Step.Ask ask) {
            tables.dialogue(run).ask(ask.round());
            announce(Event.RUN_WAITING, data(RunStatus.WAITING.key()));
        } else if (step instanceof Step.Finish finish) {
            pack.keep(state, new StoredRecords(tables, run.owner(), run.factsRevision()));
            tables.tasks().markKept(run);
            pack.followUp(state).ifPresent(next -> tables.followUps().add(run, next.pack(), next.parameters()));
            finish(finish.status(), finish.result());
        }
    }

    /** Only the result that was handed over for a task's current attempt counts, and only once. */
    void accept(ResultMessage result) {
        tables.tasks().of(run).stream()
                .filter(task -> !task.status().hasEnded() && result.equals(task.result()))
                .findFirst()
                .ifPresent(task -> settle(task, result.failure()));
    }

    void answer(JsonNode reply) {
        Round round = tables.dialogue(run)
                .question()
                .orElseThrow(() -> new Refusal("The run " + run.id() + " is not waiting for an answer: it is "
                        + run.status().key() + "."));
        tables.dialogue(run).goOnWith(packs.require(run.pack()).answer(state(), round, reply));
        advance();
    }

    /** Takes an ended run up again, with only the tasks whose work is missing. */
    void reopen(JsonNode request) {
        if (!tables.runs().reopen(run)) {
            throw new Refusal("The texts of this run have been deleted, so it cannot be retried. Start it again.");
        }
        Optional<JsonNode> journal = packs.require(run.pack()).resume(state(), request);
        journal.ifPresent(tables.dialogue(run)::goOnWith);
        tables.tasks().queueMissing(run, journal.isEmpty()).forEach(task -> publish(task, Duration.ZERO));
        advance();
    }

    /** Ends the run without its pack's result. */
    void abandon(RunStatus status, String reason) {
        finish(status, Json.object().put("reason", reason));
    }

    private RunState state() {
        List<RunState.TaskState> tasks = tables.tasks().of(run).stream()
                .map(task -> new RunState.TaskState(
                        task.name(),
                        task.status(),
                        task.output(),
                        task.error(),
                        task.tokens(),
                        task.duration(),
                        task.endedAs()))
                .toList();
        return new RunState(
                run.id(), run.parameters(), tasks, tables.dialogue(run).journal());
    }

    private void settle(StoredTask task, ResultMessage.@Nullable Failure failure) {
        int retriesSoFar = task.attempt() - task.firstAttempt();
        if (failure == null) {
            end(task, TaskStatus.COMPLETED, null);
        } else if (failure.retryable()
                && retriesSoFar + 1 < packs.require(run.pack()).mostAttempts()) {
            Duration backOff = FIRST_BACK_OFF.multipliedBy(1L << retriesSoFar);
            publish(tables.tasks().queueNextAttempt(task, failure.message(), backOff), backOff);
        } else {
            var letter = new DeadLetter.FailedTask(
                    task.topic(), run.id(), task.id(), task.name(), task.attempt(), failure.message());
            tables.outbox().add(run.owner(), Topics.DEAD_LETTERS, run.id().toString(), letter, Duration.ZERO);
            end(task, TaskStatus.FAILED, failure.message());
        }
    }

    private void end(StoredTask task, TaskStatus status, @Nullable String error) {
        tables.tasks().finish(task, status, error);
        announce(
                error == null ? Event.TASK_COMPLETED : Event.TASK_FAILED,
                data(status.key()).put("task", task.name()));
        advance();
    }

    private void dispatch(TaskSpec spec) {
        UUID id = UUID.randomUUID();
        // One key falls on the same partition number in every topic, and one worker gets those partitions together.
        UUID partitionKey = spec.nearCache() ? requireNonNullElse(run.personKey(), run.id()) : id;
        var task = new TaskTable.NewTask(
                id,
                spec.name(),
                spec.queue(),
                partitionKey.toString(),
                spec.kind(),
                spec.parameters(),
                spec.deadline());
        publish(tables.tasks().add(run, task), Duration.ZERO);
    }

    private void publish(StoredTask task, Duration delay) {
        tables.outbox().add(run.owner(), task.topic(), task.partitionKey(), task.message(), delay);
    }

    private void finish(RunStatus status, JsonNode result) {
        tables.tasks().cancelUnfinished(run);
        if (status == RunStatus.COMPLETED
                || !packs.find(run.pack()).map(Pack::keepsWorkForRetry).orElse(false)) {
            tables.tasks().dropOutputs(run);
            tables.runs().dropLines(run);
        }
        if (status == RunStatus.COMPLETED) {
            tables.tasks().dropParameters(run);
        }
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
