package dev.sextant.worker.analysis;

import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.packs.tone.ToneTask;
import dev.sextant.worker.tasks.Job;
import dev.sextant.worker.tasks.TaskHandler;
import jakarta.inject.Singleton;

/** Scores texts on one framework's tags. */
@Singleton
class ToneHandler implements TaskHandler {
    private final Catalog catalog;
    private final Analysts analysts;

    ToneHandler(Catalog catalog, Analysts analysts) {
        this.catalog = catalog;
        this.analysts = analysts;
    }

    @Override
    public String kind() {
        return ToneTask.KIND;
    }

    @Override
    public ToneTask.Output handle(Job job) {
        ToneTask task = job.parameters(ToneTask.class);
        Framework framework = catalog.require(task.framework());
        return new ToneTask.Output(
                framework.tagIds(),
                analysts.of(task.engine()).score(framework, job.snapshot(String.class), job.cacheScope(), job.meter()));
    }
}
