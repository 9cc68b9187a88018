package dev.sextant.packs.planning;

import dev.sextant.core.Refusal;
import dev.sextant.core.questions.Answer;
import dev.sextant.core.questions.Question;
import dev.sextant.packs.flow.Flow;
import dev.sextant.packs.flow.ModelTask;
import java.util.List;
import java.util.Optional;

/** Turns the context into tasks, with one planner or with one for each module. */
final class TaskPlanning {
    private static final int MOST_TASKS = 18;

    private final Desk desk;
    private final ContextPackage context;

    TaskPlanning(Desk desk, ContextPackage context) {
        this.desk = desk;
        this.context = context;
    }

    /** Empty if the plan is too large and the user will not narrow it. */
    Optional<Blueprint> plan() {
        TaskDraft.Surroundings around = new LastWishes(desk).ask();
        for (int draft = 1; ; draft++) {
            Flow flow = draft == 1 ? desk.flow() : desk.flow().within("draft " + draft);
            ModulePlanning.Joined planned = propose(around, flow);
            int count = planned.proposal().tasks().size();
            if (count <= MOST_TASKS) {
                planned.misses().forEach(desk::warn);
                return Optional.of(new Blueprint(
                        planned.proposal(),
                        around,
                        List.of(context.projectContext().summary()),
                        true));
            }
            String excess = "The plan has %d tasks, and may have %d.".formatted(count, MOST_TASKS);
            if (flow.isAuto()) {
                throw new Refusal(excess + " Narrow the scope of the request.");
            }
            Answer scope = flow.ask(excess, Question.open("narrow", "What should it be narrowed to? Nothing cancels."));
            if (scope.isEmpty()) {
                return Optional.empty();
            }
            desk.note("Narrowed scope " + draft, List.of(scope.text()));
        }
    }

    private ModulePlanning.Joined propose(TaskDraft.Surroundings around, Flow flow) {
        List<Area> areas = Partition.of(context);
        if (!areas.isEmpty()) {
            return new ModulePlanning(desk, areas, around).plan(flow);
        }
        ModelTask<Proposal> task = desk.task(Proposal.class, "tasks")
                .checkedBy(proposal -> proposal.idsUnlike("IMPL-"))
                .checkedBy(proposal -> proposal.problems(around));
        return new ModulePlanning.Joined(flow.await("plan tasks", task), List.of());
    }
}
