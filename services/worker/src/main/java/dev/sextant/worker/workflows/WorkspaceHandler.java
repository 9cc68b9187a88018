package dev.sextant.worker.workflows;

import dev.sextant.core.home.Settings;
import dev.sextant.core.work.Order;
import dev.sextant.worker.tasks.Job;
import dev.sextant.worker.tasks.TaskHandler;
import dev.sextant.workspace.Operations;
import jakarta.inject.Singleton;

/** Does a workflow's work on files, with git, or by an agent. */
@Singleton
class WorkspaceHandler implements TaskHandler {
    private final Operations operations = new Operations(Settings.load());

    @Override
    public String kind() {
        return Order.WORKSPACE_KIND;
    }

    @Override
    public Object handle(Job job) {
        return operations.perform(job.parameters(Order.class));
    }
}
