package dev.sextant.store;

import dev.sextant.core.Json;
import dev.sextant.core.people.Owner;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Bus records that commit with the change that they announce, and are published afterwards. */
public final class Outbox {
    private static final int BATCH = 200;

    private final Handle handle;

    public record Entry(
            long sequence,
            String topic,
            String key,
            String payload,
            @Nullable String traceParent) {}

    Outbox(Handle handle) {
        this.handle = handle;
    }

    public void add(Owner owner, String topic, String key, Object message, Duration delay) {
        handle.execute(
                "insert into outbox (owner, topic, key, payload, due_at) values (?, ?, ?, ?, now() + ? * interval '1 millisecond')",
                owner.id(),
                topic,
                key,
                Json.write(message),
                delay.toMillis());
        Notifications.send(handle, Notifications.Channel.OUTBOX, "");
    }

    /**
     * Removes and returns the oldest entries that are due; rolling back puts them back. One transaction at a time gets
     * any, which keeps them in order however many dispatchers there are.
     */
    public List<Entry> take() {
        Columns.lock(handle, "outbox");
        Columns.relaxDurability(handle);
        return handle.select("""
                        with taken as (
                            delete from outbox
                            where sequence in (select sequence from outbox where due_at <= clock_timestamp() order by sequence limit ?)
                            returning *)
                        select * from taken order by sequence
                        """, BATCH)
                .map((row, context) -> new Entry(
                        row.getLong("sequence"),
                        row.getString("topic"),
                        row.getString("key"),
                        row.getString("payload"),
                        row.getString("trace_parent")))
                .list();
    }

    public boolean isBehindBy(Duration time) {
        return handle.select(
                        "select exists (select 1 from outbox where due_at < now() - cast(? as interval))",
                        time.toString())
                .mapTo(boolean.class)
                .one();
    }
}
