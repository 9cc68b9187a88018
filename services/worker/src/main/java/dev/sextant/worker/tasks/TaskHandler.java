package dev.sextant.worker.tasks;

/** Does one kind of task. A {@link Refusal} fails the task for good; after any other exception it is tried again. */
public interface TaskHandler {
    String kind();

    /** Returns the task's output, as a value that can be written as JSON. */
    Object handle(Job job);
}
