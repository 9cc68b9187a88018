package dev.sextant.system.harness;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits for something that is bound to happen. The limit only ends a hang, and suits a slow, busy machine. */
public final class Eventually {
    static final Duration LIMIT = Duration.ofMinutes(4);

    private Eventually() {}

    public static ConditionFactory eventually(String what) {
        return Awaitility.await(what)
                .atMost(LIMIT)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100));
    }
}
