package dev.sextant.worker.tasks;

import java.util.concurrent.atomic.LongAdder;

/** Counts the tokens that a model reads and writes in one attempt at a task. Calls made in parallel may share it. */
public final class Meter {
    private final LongAdder tokens = new LongAdder();

    public void spent(long inputTokens, long outputTokens) {
        tokens.add(inputTokens + outputTokens);
    }

    public long tokens() {
        return tokens.sum();
    }
}
