package dev.sextant.worker.model;

/** What came of a {@link Question}. */
public sealed interface Answer<T> {
    record Given<T>(T value) implements Answer<T> {}

    record Missing<T>(Flaw flaw) implements Answer<T> {}
}
