package dev.sextant.worker.tasks;

/** A failure that may pass. The message goes on the bus and to the user, so it holds no message text. */
public final class TryAgain extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TryAgain(String message) {
        super(message);
    }
}
