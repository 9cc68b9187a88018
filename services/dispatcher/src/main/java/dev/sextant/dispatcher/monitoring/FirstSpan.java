package dev.sextant.dispatcher.monitoring;

import dev.sextant.core.runs.Run;
import dev.sextant.runs.BeginsTrace;
import dev.sextant.runtime.Tracing;
import io.opentelemetry.api.trace.SpanKind;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.jspecify.annotations.Nullable;

/** Begins a run's trace, or continues the one that the request names. */
@BeginsTrace
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class FirstSpan {
    private final Tracing tracing;
    private final CurrentVertxRequest request;

    FirstSpan(Tracing tracing, CurrentVertxRequest request) {
        this.tracing = tracing;
        this.request = request;
    }

    @AroundInvoke
    Object trace(InvocationContext call) throws Exception {
        return tracing.span(call.getMethod().getName() + " run", SpanKind.SERVER, callersParent(), span -> {
            Object result = call.proceed();
            if (result instanceof Run run) {
                span.setAttribute(Tracing.RUN_ID, run.id().toString()).setAttribute("sextant.pack", run.pack());
            }
            return result;
        });
    }

    private @Nullable String callersParent() {
        RoutingContext current = Arc.container().requestContext().isActive() ? request.getCurrent() : null;
        return current == null ? null : current.request().getHeader(Tracing.HEADER);
    }
}
