package dev.sextant.system.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Sextant;
import dev.sextant.system.harness.WorkflowModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The command, on a real server with a scripted model. */
class PlanIT {
    private static final String PLAN = ".workflow/active/WFS-export-invoices";
    private static final String PROPOSAL = """
            {"summary": "Add an export.", "strategy": "PARALLEL", "phases": [], "success_criteria": ["It exports"],
             "tasks": [{"id": "IMPL-1", "title": "Write CSV", "type": "feature", "execution_group": null,
               "requirements": [{"what": "Export", "deliverables": ["csv.py"]}], "focus_paths": ["src"],
               "acceptance": [{"outcome": "It works", "command": "pytest"}], "depends_on": [], "shared_context": [],
               "flow_control": {"pre_analysis": [], "implementation_approach": [], "target_files": []}}]}""";

    @AutoClose
    private final WorkflowModel model = new WorkflowModel()
            .on("goal", data -> """
                    {"goal": "Export", "scope": "CSV", "context": "", "needs_exploration": true, "too_vague": null}""")
            .on("project_structure", data -> """
                    {"project_structure": "Flat", "relevant_files": [], "patterns": [], "dependencies": [],
                     "integration_points": [], "constraints": [], "clarification_needs": []}""")
            .on("assets", data -> """
                    {"project_context": {"summary": "A shop.", "conventions": [], "constraints": []}, "assets": [],
                     "dependencies": {"internal": [], "external": [], "clusters": []},
                     "conflict_detection": {"risk_level": "low", "reasons": []}}""")
            .on("success_criteria", data -> PROPOSAL)
            .on("findings", data -> Map.of("findings", List.of()));

    @AutoClose
    private final Sextant sextant = new Sextant("plan");

    @Test
    void aGeneratedPlanPassesTheCheckUntilItIsBrokenByHand() throws IOException {
        Path project = Checkout.scratch("plan-project");
        sextant.start(model.settings());

        Program.Outcome planned =
                sextant.command("plan", "Export invoices", "--auto", "--workspace", project.toString());

        assertThat(planned.exit()).as(planned.err()).isZero();
        assertThat(planned.out()).contains(PLAN, "Write CSV", "PROCEED");
        assertThat(check(project).out()).contains("The plan is valid");

        Path task = project.resolve(PLAN + "/.task/IMPL-1.json");
        Files.writeString(task, Files.readString(task).replace("\"src\"", "\"src/*\""));
        Program.Outcome refused = check(project);

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("IMPL-1.json", "/context/focus_paths", "wildcard");
    }

    private Program.Outcome check(Path project) {
        return sextant.command("plan", "--check", "--workspace", project.toString());
    }
}
