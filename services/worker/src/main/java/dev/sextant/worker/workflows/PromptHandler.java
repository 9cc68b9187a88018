package dev.sextant.worker.workflows;

import dev.sextant.core.Json;
import dev.sextant.core.home.Settings;
import dev.sextant.core.work.Order;
import dev.sextant.core.work.Prompt;
import dev.sextant.worker.model.ModelClient;
import dev.sextant.worker.tasks.Job;
import dev.sextant.worker.tasks.TaskHandler;
import dev.sextant.workspace.files.FileTools;
import dev.sextant.workspace.files.Workspace;
import jakarta.inject.Singleton;

/** Puts a workflow's question to the model. */
@Singleton
class PromptHandler implements TaskHandler {
    private final Settings settings = Settings.load();
    private final ModelClient models;

    PromptHandler(ModelClient models) {
        this.models = models;
    }

    @Override
    public String kind() {
        return Order.MODEL_KIND;
    }

    @Override
    public Object handle(Job job) {
        Order order = job.parameters(Order.class);
        Prompt prompt = Json.read(order.work(), Prompt.class);
        var files = new FileTools(Workspace.open(settings, order.workspace()), prompt.readable());
        return new Consultation(models, prompt, new ModelTools(files), job.meter()).hold(order.lastProblem());
    }
}
