package dev.sextant.packs.planning;

import dev.sextant.core.Words;
import dev.sextant.core.plans.PlanResult;
import dev.sextant.core.questions.Answer;
import dev.sextant.core.questions.Question;
import dev.sextant.packs.execute.ExecutePack;
import dev.sextant.packs.flow.Ending;
import dev.sextant.packs.flow.Workflow;
import dev.sextant.packs.plans.Plan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows a written plan: verifying it, executing it, or only showing it. */
record Handover(Desk desk, Workflow<ExecutePack.Input> execution) {
    private static final String VERIFY = "verify";
    private static final String EXECUTE = "execute";
    private static final Question.Option STATUS = Question.Option.of("status", "Show its status, and stop");

    Ending offer(Plan plan) {
        List<Question.Option> options = new ArrayList<>();
        options.add(Question.Option.of(VERIFY, "Verify it").recommend());
        if (desk.flow().hasAgent()) {
            options.add(Question.Option.of(EXECUTE, "Execute it"));
        }
        options.add(STATUS);
        String written = desk.folder().file(Plan.OVERVIEW) + " has "
                + Words.count(plan.leaves().size(), "task") + ".";
        Answer next = desk.flow().ask(written, Question.oneOf("next", "What next?", options));
        if (next.chose(VERIFY)) {
            return afterVerifying(plan, Verification.of(desk));
        }
        return next.chose(EXECUTE) ? execute(plan, null) : desk.planned(plan, null);
    }

    private Ending afterVerifying(Plan plan, Verification verification) {
        PlanResult.Gate gate = verification.gate();
        if (gate == PlanResult.Gate.BLOCK_EXECUTION) {
            return desk.planned(plan, gate);
        }
        if (!desk.flow().hasAgent()) {
            desk.warn("Executing the plan needs a coding agent: set SEXTANT_AGENT_COMMAND.");
            return desk.planned(plan, gate);
        }
        boolean clear = gate == PlanResult.Gate.PROCEED;
        List<Question.Option> options =
                List.of(Question.Option.of(EXECUTE, "Execute it").recommendedIf(clear), STATUS.recommendedIf(!clear));
        Answer next = desk.flow()
                .ask(
                        "The gate is " + gate + ". Findings:\n" + Prose.bullets(verification.lines()),
                        Question.oneOf("verified", "What next?", options));
        return next.chose(EXECUTE) ? execute(plan, gate) : desk.planned(plan, gate);
    }

    private Ending execute(Plan plan, PlanResult.@Nullable Gate gate) {
        var input = new ExecutePack.Input(plan.folder(), false, null, null);
        return desk.executed(plan, gate, execution.run(input, desk.flow().within(EXECUTE)));
    }
}
