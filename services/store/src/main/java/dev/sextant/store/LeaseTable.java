package dev.sextant.store;

import static java.util.Objects.requireNonNull;

import dev.sextant.core.Json;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.leases.Handover;
import dev.sextant.core.runs.Assignment;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Who is working on which task. Nothing here needs a task's run to be locked. */
public final class LeaseTable {
    private static final String WANTED = "status = 'running' and not overdue and lease = any(:leases)";

    private final Handle handle;

    LeaseTable(Handle handle) {
        this.handle = handle;
    }

    /** Empty if that attempt is someone else's, or no longer wanted. Repeating a claim with its lease is harmless. */
    public Optional<Assignment> claim(UUID task, int attempt, String worker, UUID lease) {
        return handle.select("""
                        update tasks set status = 'running', worker = ?, lease = ?, started_at = now(), heard_at = now(),
                            misses = 0, error = null
                        from runs
                        where tasks.id = ? and attempts = ? and tasks.finished_at is null and tasks.result is null
                            and (lease is null or lease = ?) and runs.id = run_id
                        returning kind, tasks.parameters, run_id,
                            (select cache_key from people where key = person_key and lines is null)
                        """, worker, lease, task, attempt, lease)
                .map((row, context) -> new Assignment(
                        row.getString("kind"),
                        requireNonNull(Columns.json(row, "parameters")),
                        row.getObject("run_id", UUID.class),
                        row.getObject("cache_key", UUID.class)))
                .findOne();
    }

    /** Returns the leases whose work is still wanted and within its deadline. */
    public Set<UUID> renew(Set<UUID> leases, Duration defaultDeadline) {
        // Waiting for a row could deadlock with the end of its run, and the next heartbeat will do as well.
        handle.createUpdate("""
                        update tasks set heard_at = now(),
                            overdue = now() > started_at + coalesce(deadline, cast(:deadline as interval))
                        where id in (select id from tasks where result is null and %s for no key update skip locked)
                        """.formatted(WANTED))
                .bind("deadline", defaultDeadline.toString())
                .bindArray("leases", UUID.class, leases)
                .execute();
        return handle.createQuery("select lease from tasks where " + WANTED)
                .bindArray("leases", UUID.class, leases)
                .mapTo(UUID.class)
                .set();
    }

    /** Returns false if the lease has been lost. Repeating a handover is harmless. */
    public boolean handOver(UUID lease, Handover handover) {
        ResultMessage result = handover.result();
        return handle.execute(
                        """
                        update tasks set tokens = tokens + case when result is null then ? else 0 end,
                            result = coalesce(result, ?), output = coalesce(output, ?), heard_at = now()
                        where lease = ? and id = ? and run_id = ? and attempts = ? and status = 'running'
                        """,
                        result.tokens(),
                        Json.write(result),
                        Json.write(Objects.requireNonNullElse(handover.output(), Json.MAPPER.nullNode())),
                        lease,
                        result.taskId(),
                        result.runId(),
                        result.attempt())
                == 1;
    }

    /** Its holder has stopped working, so nobody need wait for the lease to run out. */
    public void release(UUID lease, long tokens) {
        handle.execute("update tasks set heard_at = 'epoch', tokens = tokens + ? where lease = ?", tokens, lease);
    }

    /** The caller must hear of each, or put it off, so that it is not silent at once again. */
    public List<SilentTask> lockSilent(Duration term, int most) {
        return handle.select("""
                        select * from tasks where finished_at is null and heard_at < now() - cast(? as interval)
                        order by heard_at limit ? for no key update skip locked
                        """, term.toString(), most)
                .map((row, context) -> new SilentTask(
                        TaskTable.read(row, context),
                        row.getString("worker"),
                        row.getObject("lease") != null,
                        row.getBoolean("overdue"),
                        row.getInt("lost_leases"),
                        row.getInt("misses")))
                .list();
    }

    /** Lets another worker claim the same attempt. */
    public void takeBack(StoredTask task) {
        handle.execute(
                "update tasks set status = 'queued', lease = null, lost_leases = lost_leases + 1, heard_at = now() where id = ?",
                task.id());
    }

    /** Ends the attempt in a worker's place. */
    public void giveUp(ResultMessage result) {
        handle.execute(
                "update tasks set result = ?, lease = null, misses = 0, heard_at = now() where id = ?",
                Json.write(result),
                result.taskId());
    }

    /** Leaves the task alone for another term and {@code extra}, showing its user what it waits for, if anything. */
    public void putOff(StoredTask task, Duration extra, @Nullable String waitsFor) {
        handle.createUpdate("""
                        update tasks set heard_at = now() + cast(:extra as interval), error = :note,
                            misses = case when :missed then misses + 1 else 0 end
                        where id = :id
                        """)
                .bind("extra", extra.toString())
                .bind("note", waitsFor)
                .bind("missed", waitsFor != null)
                .bind("id", task.id())
                .execute();
    }
}
