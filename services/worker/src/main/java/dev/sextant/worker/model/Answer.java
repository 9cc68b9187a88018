package dev.sextant.worker.model;

/** What came of a {@link Question}. */
public sealed interface Answer<T> {
    /** For a task that cannot do without the answer. */
    default T orFail() {
        if (this instanceof Missing<T> missing) {
            throw missing.flaw().failure();
        }
        return ((Given<T>) this).value();
    }

    record Given<T>(T value) implements Answer<T> {}

    record Missing<T>(Flaw flaw) implements Answer<T> {}
}
