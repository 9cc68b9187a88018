package dev.sextant.core.runs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One piece of a run, as its user sees it. {@code tokens} are those that a model read and wrote in all attempts. */
public record Task(
        String name,
        TaskStatus status,
        int attempts,
        long tokens,
        @Nullable String worker,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable String error) {}
