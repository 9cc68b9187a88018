package dev.sextant.core.work;

import java.util.List;

/** Adds an agent's branch to the run's, as one commit. On a conflict neither branch changes. */
public record MergeBranch(String branch, String message) implements Work<MergeBranch.Merge> {
    public record Merge(boolean merged, List<String> conflicts) {}

    @Override
    public Class<Merge> resultType() {
        return Merge.class;
    }
}
