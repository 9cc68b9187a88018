package dev.sextant.packs.planning;

import dev.sextant.core.Words;
import dev.sextant.core.questions.Answer;
import dev.sextant.core.questions.Question;
import dev.sextant.core.work.WriteFiles;
import dev.sextant.packs.flow.Ending;
import dev.sextant.packs.flow.Flow;
import dev.sextant.packs.flow.ModelTask;
import dev.sextant.packs.flow.Outcome;
import dev.sextant.packs.plans.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The short ways from a request to running tasks: lite and fix. */
final class QuickPlanning {
    private static final int PATIENCE = 3;
    private static final Question APPROVAL = Question.oneOf(
                    "approval",
                    "Carry this plan out?",
                    List.of(
                            Question.Option.of("allow", "Allow").recommend(),
                            Question.Option.of("modify", "Modify"),
                            Question.Option.of("cancel", "Cancel")))
            .orOwnWords();
    private static final Question REVIEW = Question.oneOf(
            "review",
            "Review the changes afterwards?",
            List.of(
                    Question.Option.of("yes", "Yes"),
                    Question.Option.of("no", "No").recommend()));

    private final Desk desk;
    private final Handover handover;
    private final TaskDraft.Surroundings around;

    QuickPlanning(Desk desk, Handover handover) {
        this.desk = desk;
        this.handover = handover;
        this.around = new TaskDraft.Surroundings(desk.folder().path(), null, desk.brainstorm(), null);
    }

    Ending lite() {
        List<Exploration> found =
                desk.intent().needsExploration() ? tolerating(Exploration.fromEachAngle(desk)) : List.of();
        desk.learn("explorations", found);
        clarify(Exploration.needsOf(found));
        return agree("plan.json", () -> desk.task(QuickPlan.Lite.class, "lite"));
    }

    Ending fix(boolean hotfix) {
        Diagnosis.Triage triage = desk.flow().await("triage", desk.task(Diagnosis.Triage.class, "triage"));
        List<Diagnosis> found = hotfix ? List.of() : tolerating(Diagnosis.fromEachAngle(triage.severity(), desk));
        desk.learn("triage", triage);
        desk.learn("hotfix", hotfix);
        desk.learn("diagnoses", found);
        desk.note(
                "Findings",
                found.stream()
                        .map(each -> each.rootCause().file() + ": "
                                + each.rootCause().issue())
                        .toList());
        clarify(found.stream()
                .flatMap(each -> each.clarificationNeeds().stream())
                .toList());
        return agree(
                "fix-plan.json",
                () -> desk.task(QuickPlan.Repair.class, "fix")
                        .checkedBy(repair -> repair.severity().compareTo(triage.severity()) < 0
                                ? List.of("The severity may not be lower than the triage's.")
                                : List.of()));
    }

    private <P extends QuickPlan> Ending agree(String file, Supplier<ModelTask<P>> planner) {
        for (int draft = 1; ; draft++) {
            Flow flow = desk.flow().within("draft " + draft);
            P plan = flow.await("plan", planner.get().checkedBy(this::problemsIn));
            desk.keep("keep draft " + draft, ".process/draft-" + file, plan);
            Answer approval = flow.ask(shown(plan, draft - 1), APPROVAL);
            if (approval.chose("cancel")) {
                return handover.cancelled();
            }
            if (approval.chose("allow") && approval.text().isEmpty()) {
                return carryOut(plan, file);
            }
            String wish = approval.text().isEmpty()
                    ? flow.ask(plan.summary(), Question.open("change", "What should change?"))
                            .text()
                    : approval.text();
            desk.note("Modification " + draft, List.of(wish));
            desk.learn("previous_plan", plan);
        }
    }

    private Ending carryOut(QuickPlan approved, String file) {
        boolean review = desk.flow().ask(approved.summary(), REVIEW).chose("yes");
        desk.flow().await("write approved plan", WriteFiles.of(desk.folder().file(file), Desk.json(approved)));
        Plan plan = new Blueprint(approved.inFull(), around, approved.reasoning(), false).file(desk);
        return handover.execute(plan, null, review);
    }

    private List<String> problemsIn(QuickPlan plan) {
        Proposal full = plan.inFull();
        return Stream.of(plan.problems(), full.idsUnlike("IMPL-"), full.problems(around))
                .flatMap(List::stream)
                .toList();
    }

    private void clarify(List<Clarification> needs) {
        desk.note("Clarifications", Clarification.settle("clarify", needs, desk.flow()));
    }

    private <R> List<R> tolerating(List<Outcome<R>> outcomes) {
        outcomes.stream()
                .filter(outcome -> !outcome.succeeded())
                .forEach(outcome -> desk.warn("Planned without \"" + outcome.task() + "\": " + outcome.reason()));
        return outcomes.stream().flatMap(outcome -> outcome.value().stream()).toList();
    }

    private static String shown(QuickPlan plan, int modifications) {
        List<String> lines = new ArrayList<>(plan.reasoning());
        plan.tasks().forEach(task -> lines.add(task.id() + ": " + task.title() + " (" + task.scope() + ")"));
        String advice = modifications < PATIENCE
                ? ""
                : "This plan has been modified %d times. Full planning may suit it better.\n".formatted(modifications);
        return Words.oneLine(plan.summary()) + "\n" + Bullets.of(lines) + advice;
    }
}
