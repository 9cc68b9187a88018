package dev.sextant.core.work;

/**
 * Points the run's branch at the working tree as it is now, uncommitted changes included, and touches nothing of the
 * user's. It may be done again after {@link ApplyChanges}.
 */
public record SnapshotTree() implements Work<SnapshotTree.Base> {
    public record Base(String branch, String commit) {}

    @Override
    public Class<Base> resultType() {
        return Base.class;
    }
}
