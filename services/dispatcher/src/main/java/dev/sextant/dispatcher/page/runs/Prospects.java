package dev.sextant.dispatcher.page.runs;

import dev.sextant.core.Json;
import dev.sextant.core.Refusal;
import dev.sextant.core.runs.RunSummary;
import dev.sextant.core.runs.TaskStatus;
import dev.sextant.packs.Pack;
import dev.sextant.packs.Packs;
import dev.sextant.packs.RunState;
import dev.sextant.packs.Step;
import dev.sextant.store.StoredRun;
import dev.sextant.store.Tables;
import java.util.List;

/** Asks a run's pack whether a retry would get any further. */
record Prospects(Tables tables, Packs packs) {
    boolean retryCanHelp(RunSummary run) {
        return packs.find(run.pack())
                .flatMap(pack -> tables.runs()
                        .lock(run.id())
                        .map(stored -> hasItsInput(pack, stored) && goesOn(pack, stateOf(stored))))
                .orElse(false);
    }

    /** Facts stay, but texts that came with the request go when the run ends. */
    private static boolean hasItsInput(Pack pack, StoredRun run) {
        return run.factsRevision() != null || pack.keepsWorkForRetry();
    }

    /** Without a journal, the engine queues the missing tasks itself. */
    private static boolean goesOn(Pack pack, RunState state) {
        try {
            return pack.resume(state, Json.object())
                    .map(journal -> new RunState(state.id(), state.parameters(), state.tasks(), journal))
                    .map(resumed -> !resumed.namesOf(TaskStatus.CANCELLED).isEmpty() || !isEnd(pack.next(resumed)))
                    .orElse(true);
        } catch (Refusal cameToItsOwnEnd) {
            return false;
        }
    }

    private static boolean isEnd(Step step) {
        return (step instanceof Step.Outlined outlined ? outlined.step() : step) instanceof Step.Finish;
    }

    private RunState stateOf(StoredRun run) {
        List<RunState.TaskState> tasks = tables.tasks().of(run).stream()
                .map(task -> new RunState.TaskState(
                        task.name(),
                        task.status(),
                        task.output(),
                        task.error(),
                        task.tokens(),
                        task.duration(),
                        task.endedAs()))
                .toList();
        return new RunState(
                run.id(), run.parameters(), tasks, tables.dialogue(run).journal());
    }
}
