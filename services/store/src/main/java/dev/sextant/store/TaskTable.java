package dev.sextant.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.runs.Assignment;
import dev.sextant.core.runs.Task;
import dev.sextant.core.runs.TaskStatus;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The tasks of runs. */
public final class TaskTable {
    private final Handle handle;

    TaskTable(Handle handle) {
        this.handle = handle;
    }

    public void add(StoredRun run, StoredTask task, String kind, JsonNode parameters) {
        handle.execute(
                "insert into tasks (id, owner, run_id, name, queue, partition_key, kind, parameters) values (?, ?, ?, ?, ?, ?, ?, ?)",
                task.id(),
                run.owner().id(),
                run.id(),
                task.name(),
                task.queue(),
                task.partitionKey(),
                kind,
                Json.write(parameters));
    }

    /** In the order that they were dispatched. */
    public List<StoredTask> of(StoredRun run) {
        return handle.select("select * from tasks where run_id = ? order by sequence", run.id())
                .map((row, context) -> new StoredTask(
                        row.getObject("id", UUID.class),
                        row.getString("name"),
                        row.getString("queue"),
                        row.getString("partition_key"),
                        TaskStatus.of(row.getString("status")),
                        row.getInt("attempts"),
                        Columns.json(row, "output")))
                .list();
    }

    /** Empty if that attempt is no longer wanted: the task has ended, been retried or been erased. */
    public Optional<Assignment> claim(UUID id, int attempt, String worker) {
        Columns.relaxDurability(handle);
        return handle.select("""
                        update tasks set status = 'running', worker = ?, started_at = clock_timestamp()
                        from runs
                        where tasks.id = ? and attempts = ? and tasks.finished_at is null and runs.id = run_id
                        returning kind, tasks.parameters, run_id, (select cache_key from people where key = person_key and lines is null)
                        """, worker, id, attempt)
                .map((row, context) -> new Assignment(
                        row.getString("kind"),
                        requireNonNull(Columns.json(row, "parameters")),
                        row.getObject("run_id", UUID.class),
                        row.getObject("cache_key", UUID.class)))
                .findOne();
    }

    /** Returns false if that attempt is no longer wanted. */
    public boolean storeOutput(UUID id, int attempt, JsonNode output) {
        String sql = "update tasks set output = ? where id = ? and attempts = ? and finished_at is null";
        return handle.execute(sql, Json.write(output), id, attempt) == 1;
    }

    public void finish(StoredTask task, TaskStatus status, String worker, @Nullable String error) {
        handle.createUpdate("""
                        update tasks set status = :status, worker = :worker, error = :error, finished_at = clock_timestamp(),
                            started_at = coalesce(started_at, clock_timestamp())
                        where id = :id
                        """)
                .bind("status", status.key())
                .bind("worker", worker)
                .bind("error", error)
                .bind("id", task.id())
                .execute();
    }

    public void addTokens(StoredTask task, long tokens) {
        handle.execute("update tasks set tokens = tokens + ? where id = ?", tokens, task.id());
    }

    public void queueNextAttempt(StoredTask task, String error) {
        handle.execute(
                "update tasks set status = 'queued', attempts = attempts + 1, error = ?, output = null where id = ?",
                error,
                task.id());
    }

    /** Cancels what is left of an ended run, and drops its outputs: they quote people, and have been used. */
    public void close(StoredRun run) {
        handle.execute("""
                update tasks set output = null, finished_at = coalesce(finished_at, clock_timestamp()),
                    status = case when finished_at is null then 'cancelled' else status end
                where run_id = ?
                """, run.id());
    }

    List<Task> visible(UUID runId) {
        return handle.select(
                        "select name, status, attempts, tokens, worker, started_at, finished_at, error from tasks where run_id = ? order by sequence",
                        runId)
                .map((row, context) -> new Task(
                        row.getString("name"),
                        TaskStatus.of(row.getString("status")),
                        row.getInt("attempts"),
                        row.getLong("tokens"),
                        row.getString("worker"),
                        Columns.instant(row, "started_at"),
                        Columns.instant(row, "finished_at"),
                        row.getString("error")))
                .list();
    }
}
