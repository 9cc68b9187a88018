package dev.sextant.system.runs;

import static dev.sextant.system.harness.Eventually.eventually;

import dev.sextant.core.Json;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.bus.TaskMessage;
import dev.sextant.core.bus.Topics;
import dev.sextant.core.people.Owner;
import dev.sextant.core.runs.Assignment;
import dev.sextant.core.runs.Run;
import dev.sextant.runs.RunEngine;
import dev.sextant.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** One run of {@link WavesPack}, with a test in the place of the outbox relay and the workers. */
final class Stage {
    private final Owner owner = new Owner(UUID.randomUUID().toString());
    private final List<TaskMessage> published = new ArrayList<>();
    private final Store store;
    private final RunEngine engine;
    private final UUID id;

    Stage(Store store, RunEngine engine, WavesPack.Request request) {
        this.store = store;
        this.engine = engine;
        this.id = engine.start(owner, WavesPack.NAME, Json.tree(request)).id();
    }

    Owner owner() {
        return owner;
    }

    Run run() {
        return store.get(tables -> tables.runs().require(owner, id));
    }

    /** Such as {@code run.completed partial}. */
    List<String> events() {
        return store.get(tables -> tables.events().after(owner, 0)).stream()
                .map(event -> event.type() + " " + event.data().path("status").asText())
                .toList();
    }

    /** This run's tasks that have come due in the outbox so far. */
    List<TaskMessage> published() {
        store.get(tables -> tables.outbox().take()).stream()
                .filter(entry -> entry.topic().equals(Topics.tasks(WavesPack.NAME)))
                .map(entry -> Json.read(entry.payload(), TaskMessage.class))
                .filter(task -> task.runId().equals(id))
                .forEach(published::add);
        return published;
    }

    TaskMessage task(String name, int attempt) {
        return eventually("attempt " + attempt + " of " + name)
                .until(
                        () -> published().stream()
                                .filter(task -> task.name().equals(name) && task.attempt() == attempt)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    Optional<Assignment> claim(TaskMessage task) {
        return store.get(tables -> tables.tasks().claim(task.taskId(), task.attempt(), "tester"));
    }

    /** Stores an output as a worker does, and returns the result that the worker would then publish. */
    ResultMessage work(TaskMessage task, String output) {
        store.run(tables -> tables.tasks().storeOutput(task.taskId(), task.attempt(), Json.tree(output)));
        return result(task, null);
    }

    void complete(String name) {
        engine.accept(work(task(name, 1), name + " done"));
    }

    void fail(String name, int attempt, boolean retryable) {
        engine.accept(result(task(name, attempt), new ResultMessage.Failure("failure " + attempt, retryable)));
    }

    static ResultMessage result(TaskMessage task, ResultMessage.Failure failure) {
        return new ResultMessage(task.taskId(), task.runId(), task.attempt(), "tester", 0, failure);
    }
}
