package dev.sextant.worker.llm;

import dev.sextant.worker.model.Answer;
import dev.sextant.worker.tasks.Meter;
import dev.sextant.worker.tasks.TryAgain;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Puts one task's batches to the model, several at once, and asks again in halves where it gets no answer. */
final class Surveyor<T> {
    /** Halving finds the few texts that a model cannot take. When there are more, it only spends tokens. */
    private static final int DEAD_ENDS_PER_BATCH = 4;

    private static final int FRUITLESS_BATCHES_TO_GIVE_UP = 3;

    private final Function<Batch, Answer<T>> model;
    private final Meter meter;
    private final AtomicInteger fruitlessBatches = new AtomicInteger();
    private volatile boolean anyAnswered;
    private int batchesDone;

    Surveyor(Function<Batch, Answer<T>> model, Meter meter) {
        this.model = model;
        this.meter = meter;
    }

    Survey<T> survey(List<Batch> batches, int atOnce) {
        List<Survey<T>> parts = batches.size() > 1
                ? inParallel(batches, atOnce)
                : batches.stream().map(this::survey).toList();
        return Survey.merged(parts).orFailIfUnanswered();
    }

    private Survey<T> survey(Batch batch) {
        Survey<T> survey = ask(batch, new AtomicInteger());
        return !anyAnswered && fruitlessBatches.incrementAndGet() >= FRUITLESS_BATCHES_TO_GIVE_UP
                ? survey.orFailIfUnanswered()
                : survey;
    }

    private Survey<T> ask(Batch batch, AtomicInteger deadEnds) {
        Answer<T> answer = model.apply(batch);
        if (answer instanceof Answer.Given<T> given) {
            anyAnswered = true;
            return Survey.answered(batch, given.value());
        }
        if (batch.passages().size() > 1 && deadEnds.get() < DEAD_ENDS_PER_BATCH) {
            return Survey.merged(
                    batch.halves().stream().map(half -> ask(half, deadEnds)).toList());
        }
        deadEnds.incrementAndGet();
        return Survey.unanswered(batch, ((Answer.Missing<T>) answer).flaw());
    }

    /** The first failure ends the other calls, so that a wrong key is not tried once per batch. */
    private List<Survey<T>> inParallel(List<Batch> batches, int atOnce) {
        ExecutorService threads = Executors.newFixedThreadPool(atOnce, task -> new Thread(task, "sextant-llm"));
        meter.reached(0, batches.size());
        var failure = new CompletableFuture<Void>();
        List<CompletableFuture<Survey<T>>> parts = batches.stream()
                .map(batch -> CompletableFuture.supplyAsync(() -> surveyUnlessFailed(batch, failure), threads)
                        .thenApply(part -> counted(part, batches.size())))
                .toList();
        try {
            CompletableFuture.anyOf(failure, CompletableFuture.allOf(parts.toArray(CompletableFuture[]::new)))
                    .get();
            return parts.stream().map(CompletableFuture::join).toList();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TryAgain("The task was interrupted.");
        } finally {
            threads.shutdownNow();
        }
    }

    private synchronized Survey<T> counted(Survey<T> part, int batches) {
        meter.reached(++batchesDone, batches);
        return part;
    }

    private Survey<T> surveyUnlessFailed(Batch batch, CompletableFuture<Void> failure) {
        if (failure.isDone()) {
            failure.join();
        }
        try {
            return survey(batch);
        } catch (RuntimeException e) {
            failure.completeExceptionally(e);
            throw e;
        }
    }
}
