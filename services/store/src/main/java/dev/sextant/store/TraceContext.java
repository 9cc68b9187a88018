package dev.sextant.store;

import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The trace that a transaction belongs to. Its new runs and outbox entries take it as a column's default. */
public final class TraceContext {
    private final Handle handle;

    TraceContext(Handle handle) {
        this.handle = handle;
    }

    /** For work on a run that no request or record caused: what follows belongs to the trace that started the run. */
    public void resume(UUID run) {
        handle.execute(
                "select set_config('sextant.trace_parent', coalesce(trace_parent, ''), true) from runs where id = ?",
                run);
    }

    void joinCurrentSpan() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (unused, name, value) -> headers.put(name, value));
        String parent = headers.get("traceparent");
        if (parent != null) {
            handle.execute("select set_config('sextant.trace_parent', ?, true)", parent);
        }
    }
}
