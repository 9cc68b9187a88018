package dev.sextant.system.workflows;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Json;
import dev.sextant.core.runs.Run;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Sextant;
import dev.sextant.system.page.Visitor;
import dev.sextant.workspace.git.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example plan on a real server, with an agent whose last task waits while a file says so. */
class ExecuteIT {
    private static final Path WORKSPACES = Checkout.scratch("plans");
    private static final Path HOLD = WORKSPACES.resolve("hold");
    private static final Path STARTS = WORKSPACES.resolve("starts");
    private static final String AGENT = """
            test -z "$SEXTANT_HOME$SEXTANT_WORKSPACES" || exit 1
            echo "$SEXTANT_TASK $$" >> "$0"
            while [ "$SEXTANT_TASK" = IMPL-3 ] && [ -e "$1" ]; do sleep 0.1; done
            sh agent.sh""";

    @AutoClose
    private static final Sextant SEXTANT = new Sextant("execute");

    private Path project;
    private Git git;

    @BeforeAll
    static void start() {
        SEXTANT.start(Map.of(
                "SEXTANT_WORKSPACES", WORKSPACES.toString(),
                "SEXTANT_TASK_LEASE", "8s",
                "SEXTANT_AGENT_COMMAND", Json.write(List.of("sh", "-c", AGENT, STARTS.toString(), HOLD.toString()))));
    }

    @BeforeEach
    void copyTheExample() throws IOException {
        Path example = Checkout.ROOT.resolve("examples/plan");
        project = WORKSPACES.resolve(UUID.randomUUID().toString());
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(example.relativize(file)));
            }
        }
        git = new Git(project);
        git.run("init", "-q");
        Files.writeString(STARTS, "");
        Files.writeString(HOLD, "");
    }

    private UUID runUpToTheLastTask() {
        var input = Map.of("workspace", project.toString(), "auto", true);
        UUID id = SEXTANT.api()
                .post("runs", Map.of("pack", "execute", "input", input))
                .as(Run.class)
                .id();
        eventually("the last agent").until(() -> Files.readAllLines(STARTS).size() == 3);
        return id;
    }

    private void awaitTheLastAgentsEnd() throws IOException {
        long pid = Long.parseLong(Files.readAllLines(STARTS).get(2).split(" ", -1)[1]);
        eventually("the agent to end").until(() -> ProcessHandle.of(pid).isEmpty());
        Files.delete(HOLD);
    }

    private void assertFinishedWithOnlyTheLastTaskRepeated() throws IOException {
        assertThat(project.resolve("REPORT.md")).content().contains("4 the");
        assertThat(Files.readAllLines(STARTS))
                .map(line -> line.substring(0, 6))
                .containsExactlyInAnyOrder("IMPL-1", "IMPL-2", "IMPL-3", "IMPL-3");
        assertThat(git.run("for-each-ref")).isEmpty();
        assertThat(git.run("worktree", "list")).hasLineCount(1);
        assertThat(SEXTANT.home().root().resolve("worktrees")).isEmptyDirectory();
    }

    @Test
    void aKilledServerTakesItsAgentAlongAndRepeatsNoFinishedTask() throws IOException {
        UUID id = runUpToTheLastTask();

        SEXTANT.kill();
        awaitTheLastAgentsEnd();
        start();

        assertThat(SEXTANT.api().awaitEnd(id).status()).isEqualTo(RunStatus.COMPLETED);
        assertFinishedWithOnlyTheLastTaskRepeated();
    }

    @Test
    void theCommandTakesOverFromACancelledRunButNotFromOneAtWork() throws IOException {
        UUID id = runUpToTheLastTask();
        String[] execute = {"execute", "--auto", "--workspace", project.toString()};
        assertThat(SEXTANT.command(execute).err()).contains("still at work");

        SEXTANT.api().post("runs/" + id + "/cancel", "").expect(200);
        awaitTheLastAgentsEnd();
        Program.Outcome outcome = SEXTANT.command(execute);

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("Completed 3 of 3 tasks", ".workflow/archives/WFS-word-count");
        assertFinishedWithOnlyTheLastTaskRepeated();
    }

    @Test
    void thePageDrawsTheTasksAsTheyChange() throws IOException {
        try (var user = new Visitor(Visitor.chromium(), SEXTANT.api().server())) {
            user.page.navigate(SEXTANT.command("open", "--no-browser").out().strip());
            List<Integer> before = taskCounters(user);
            UUID id = runUpToTheLastTask();
            user.page.navigate("/ui/runs/" + id);
            user.sees("#graph", "IMPL-3 · active");
            user.audit("graph");

            Files.delete(HOLD);

            user.sees("#graph", "IMPL-3 · completed");
            SEXTANT.api().awaitEnd(id);
            user.page.navigate("/ui/runs?q=" + project.getFileName());
            user.sees("#board", ".workflow/archives/WFS-word-count");
            user.sees("#board", "3/3");
            assertThat(taskCounters(user)).containsExactly(before.get(0) + 3, before.get(1) + 3);
        }
    }

    private static List<Integer> taskCounters(Visitor user) {
        user.page.navigate("/ui/runs");
        return user.page.locator("#totals dd").allTextContents().stream()
                .skip(2)
                .map(Integer::valueOf)
                .toList();
    }
}
