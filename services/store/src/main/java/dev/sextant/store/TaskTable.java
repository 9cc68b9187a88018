package dev.sextant.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.people.Owner;
import dev.sextant.core.runs.Task;
import dev.sextant.core.runs.TaskStatus;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The tasks of runs, as the transaction that holds their run sees them. */
public final class TaskTable {
    /** A worker that has not handed over may still be stopping, so it keeps its lease until that runs out. */
    private static final String NEXT_ATTEMPT = """
            update tasks set status = 'queued', attempts = attempts + 1, finished_at = null, output = null,
                lease = case when result is null then lease end, result = null, overdue = false,
                lost_leases = 0, misses = 0,
            """;

    private final Handle handle;

    /** Without a deadline of its own, a task has the installation's. */
    public record NewTask(
            UUID id,
            String name,
            String queue,
            String partitionKey,
            String kind,
            JsonNode parameters,
            @Nullable Duration deadline) {}

    TaskTable(Handle handle) {
        this.handle = handle;
    }

    public StoredTask add(StoredRun run, NewTask task) {
        return handle.select(
                        """
                        insert into tasks (id, owner, run_id, name, queue, partition_key, kind, parameters, deadline)
                        values (?, ?, ?, ?, ?, ?, ?, ?, cast(? as interval)) returning *
                        """,
                        task.id(),
                        run.owner().id(),
                        run.id(),
                        task.name(),
                        task.queue(),
                        task.partitionKey(),
                        task.kind(),
                        Json.write(task.parameters()),
                        Objects.toString(task.deadline(), null))
                .map(TaskTable::read)
                .one();
    }

    /** In the order that they were dispatched. */
    public List<StoredTask> of(StoredRun run) {
        return handle.select("select * from tasks where run_id = ? order by sequence", run.id())
                .map(TaskTable::read)
                .list();
    }

    public int countUnfinished(Owner owner) {
        return handle.select("select count(*) from tasks where owner = ? and finished_at is null", owner.id())
                .mapTo(int.class)
                .one();
    }

    public void finish(StoredTask task, TaskStatus status, @Nullable String error) {
        handle.execute(
                "update tasks set status = ?, error = ?, finished_at = clock_timestamp(), ended_as = nextval('task_endings'), lease = null where id = ?",
                status.key(),
                error,
                task.id());
    }

    public StoredTask queueNextAttempt(StoredTask task, String error, Duration delay) {
        return handle.select(
                        NEXT_ATTEMPT + "error = ?, heard_at = now() + cast(? as interval) where id = ? returning *",
                        error,
                        delay.toString(),
                        task.id())
                .map(TaskTable::read)
                .one();
    }

    /** Queues the tasks of an ended run whose work is neither stored nor kept, and returns them. */
    public List<StoredTask> queueMissing(StoredRun run, boolean failedToo) {
        return handle.select(NEXT_ATTEMPT + """
                            first_attempt = attempts + 1, error = null,
                            heard_at = case when lease is null then now() else heard_at end
                        where run_id = ? and not (status = 'completed' and (kept or output is not null)) and (? or status <> 'failed')
                        returning *
                        """, run.id(), failedToo)
                .map(TaskTable::read)
                .list();
    }

    public void cancelUnfinished(StoredRun run) {
        handle.execute(
                "update tasks set status = 'cancelled', finished_at = clock_timestamp() where run_id = ? and finished_at is null",
                run.id());
    }

    public void markKept(StoredRun run) {
        handle.execute("update tasks set kept = true where run_id = ? and status = 'completed'", run.id());
    }

    public void dropOutputs(StoredRun run) {
        handle.execute("update tasks set output = null where run_id = ?", run.id());
    }

    /** A workflow's parameters hold its user's files, and a completed run has no more use for them. */
    public void dropParameters(StoredRun run) {
        handle.execute("update tasks set parameters = '{}' where run_id = ?", run.id());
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

    static StoredTask read(ResultSet row, StatementContext context) throws SQLException {
        String result = row.getString("result");
        Instant started = Columns.instant(row, "started_at");
        Instant finished = Columns.instant(row, "finished_at");
        return new StoredTask(
                row.getObject("id", UUID.class),
                row.getObject("run_id", UUID.class),
                new Owner(row.getString("owner")),
                row.getString("name"),
                row.getString("queue"),
                row.getString("partition_key"),
                TaskStatus.of(row.getString("status")),
                row.getInt("attempts"),
                row.getInt("first_attempt"),
                result == null ? null : Json.read(result, ResultMessage.class),
                Columns.json(row, "output"),
                row.getString("error"),
                row.getLong("tokens"),
                started == null || finished == null ? Duration.ZERO : Duration.between(started, finished),
                row.getLong("ended_as"));
    }
}
