package dev.sextant.system.workflows;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.runs.Run;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.core.runs.Task;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.EventStream;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Sextant;
import dev.sextant.system.harness.WorkflowModel;
import dev.sextant.system.page.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What all workflows get from the engine, shown with the method pack on a real server. */
class WorkflowEngineIT {
    private static final List<String> THREE = List.of("One.", "Two.", "Three.");
    private static final List<String> NONE = List.of();
    private static final Object ANALYSIS = Map.of(
            "artifact",
            "# Bread sells",
            "key_insights",
            THREE,
            "cross_references",
            NONE,
            "chain_output",
            Map.of("key_findings", THREE, "recommendations", THREE, "decisions_made", NONE, "open_questions", NONE));
    private static final Object PASS =
            Map.of("facts_used", THREE, "argued_claims", THREE, "overlaps", NONE, "holes", NONE);
    private static final Path WORKSPACES = Checkout.scratch("workspaces");

    @AutoClose
    private static final WorkflowModel MODEL = new WorkflowModel();

    @AutoClose
    private static final Sextant SEXTANT = new Sextant("workflows");

    private Path room;

    @BeforeAll
    static void start() {
        Map<String, String> settings = new HashMap<>(MODEL.settings());
        settings.put("SEXTANT_WORKSPACES", WORKSPACES.toString());
        settings.put("SEXTANT_TASK_LEASE", "8s");
        SEXTANT.start(settings);
    }

    @BeforeEach
    void makeRoom() throws IOException {
        room = Files.createTempDirectory(WORKSPACES, "room");
        Files.createDirectory(room.resolve("market"));
        Files.writeString(room.resolve("STATE.md"), "A bakery with two shops.");
        MODEL.forget();
        MODEL.on("artifact", data -> ANALYSIS).on("facts_used", data -> PASS);
    }

    private static Api api() {
        return SEXTANT.api();
    }

    private Map<String, Object> method(Consumer<ObjectNode> change, String... methods) {
        ObjectNode input = Json.object()
                .put("workspace", room.toString())
                .put("room_path", ".")
                .put("target_section", "market")
                .put("room_context", "A bakery")
                .set("framework", Json.tree(methods));
        change.accept(input);
        return Map.of("pack", "method", "input", input);
    }

    private Map<String, Object> method(String... methods) {
        return method(input -> {}, methods);
    }

    /** A chain that stopped half way makes the next run of it ask whether to continue. */
    private Run waitingRun() {
        MODEL.on("artifact", data -> data.at("/chain_info/stage").asInt() == 2 ? "No JSON." : ANALYSIS);
        assertThat(api().waiting()
                        .post("runs", method("swot", "five-whys"))
                        .as(Run.class)
                        .status())
                .isEqualTo(RunStatus.PARTIAL);
        MODEL.on("artifact", data -> ANALYSIS);
        Run run = api().waiting()
                .post("runs", method("swot", "five-whys"))
                .expect(200)
                .as(Run.class);
        assertThat(run.status()).isEqualTo(RunStatus.WAITING);
        return run;
    }

    @Test
    void anInvalidAnswerIsRetriedWithTheReason() {
        MODEL.on("artifact", data -> MODEL.requests("artifact").size() == 1 ? "{\"artifact\": 3}" : ANALYSIS);

        Run run = api().waiting().post("runs", method("swot")).as(Run.class);

        assertThat(run.status()).as(run.toString()).isEqualTo(RunStatus.COMPLETED);
        assertThat(MODEL.requests("artifact").get(1).toString()).contains("does not fit its schema");
        assertThat(room.resolve(run.outline().files().get(0))).content().contains("# Bread sells");
    }

    @Test
    void aFolderThatIsNotAllowedIsRefused() {
        api().post(
                        "runs",
                        method(
                                input -> input.put(
                                        "workspace",
                                        Checkout.scratch("elsewhere").toString()),
                                "swot"))
                .assertProblem(422, "SEXTANT_WORKSPACES");
    }

    @Test
    void aRunThatSpentItsBudgetResumesWithoutRepeatingATask() {
        Run run = api().waiting()
                .post("runs", method(input -> input.put("token_budget", 1), "swot"))
                .as(Run.class);
        assertThat(run.result().path("reason").asText()).contains("budget");

        Program.Outcome resumed =
                SEXTANT.command("runs", "resume", run.id().toString().substring(0, 8), "--token-budget", "1000");

        assertThat(resumed.exit()).as(resumed.err()).isZero();
        assertThat(resumed.out()).contains("market/swot-auto-");
        assertThat(MODEL.requests("artifact")).hasSize(1);
    }

    @Test
    void aCancelledRunResumesWithTheTaskThatWasUnderWay() {
        var held = new CompletableFuture<Object>();
        MODEL.on("facts_used", data -> held.join());
        UUID id = api().post("runs", method("swot")).as(Run.class).id();
        eventually("the gate").until(() -> !MODEL.requests("facts_used").isEmpty());

        api().post("runs/" + id + "/cancel", "").expect(200);
        held.complete(PASS);

        assertThat(api().waiting()
                        .post("runs/" + id + "/retry", "")
                        .as(Run.class)
                        .status())
                .isEqualTo(RunStatus.COMPLETED);
        assertThat(MODEL.requests("artifact")).hasSize(1);
    }

    @Test
    void eightModelTasksAreUnderWayAtOnce() {
        var held = new CompletableFuture<Object>();
        MODEL.on("artifact", data -> held.join());
        List<UUID> runs = IntStream.range(0, 8)
                .mapToObj(i -> api().post("runs", method("swot")).as(Run.class).id())
                .toList();

        eventually("eight open calls").until(() -> MODEL.requests("artifact").size() == 8);
        held.complete(ANALYSIS);

        assertThat(runs)
                .allSatisfy(id -> assertThat(api().awaitEnd(id).status()).isEqualTo(RunStatus.COMPLETED));
    }

    @Test
    void aWaitingRunAndARunningOneBothSurviveAKill() {
        Run waiting = waitingRun();
        try (EventStream events = api().with("Last-Event-ID", "0").events()) {
            eventually("the run.waiting event")
                    .until(() -> events.soFar().stream()
                            .anyMatch(frame -> frame.name().equals("run.waiting")
                                    && frame.event()
                                            .data()
                                            .path("run_id")
                                            .asText()
                                            .equals(waiting.id().toString())));
        }
        var held = new CompletableFuture<Object>();
        MODEL.forget();
        MODEL.on("artifact", data -> ANALYSIS).on("facts_used", data -> held.join());
        UUID running = api().post("runs", method("five-whys")).as(Run.class).id();
        eventually("the gate").until(() -> !MODEL.requests("facts_used").isEmpty());

        SEXTANT.kill();
        held.complete(PASS);
        start();

        Run survivor = api().awaitEnd(running);
        assertThat(survivor.status()).isEqualTo(RunStatus.COMPLETED);
        assertThat(survivor.tasks()).extracting(Task::name).noneMatch(name -> name.contains("try"));
        assertThat(MODEL.requests("artifact")).hasSize(1);
        String answers = "runs/" + waiting.id() + "/answers";
        api().post(answers, Map.of("answers", Map.of("continue", "perhaps"))).assertProblem(422, "restart");
        assertThat(api().run(waiting.id()).question()).isEqualTo(waiting.question());
        var reply = Map.of("answers", Map.of("continue", "continue"));
        assertThat(api().waiting()
                        .post(answers, reply)
                        .expect(200)
                        .as(Run.class)
                        .status())
                .isEqualTo(RunStatus.COMPLETED);
        api().post(answers, reply).assertProblem(422, "not waiting");
    }

    @Test
    void thePageTakesAnswersAndOffersRetryOnlyWhereItHelps() {
        Run overBudget = api().waiting()
                .post("runs", method(input -> input.put("token_budget", 1), "swot"))
                .as(Run.class);
        Run cancelled = waitingRun();
        api().post("runs/" + cancelled.id() + "/cancel", "").expect(200);
        MODEL.on("artifact", data -> "No JSON.");
        Run endedByThePack = api().waiting().post("runs", method("five-whys")).as(Run.class);
        MODEL.on("artifact", data -> ANALYSIS);
        try (var user = new Visitor(Visitor.chromium(), api().server())) {
            user.page.navigate(SEXTANT.command("open", "--no-browser").out().strip());
            for (Run hopeless : List.of(overBudget, endedByThePack)) {
                user.page.navigate("/ui/runs/" + hopeless.id());
                user.sees("#progress .badge", "Failed");
                assertThat(user.page.getByText("Retry what is missing").count()).isZero();
            }
            user.page.navigate("/ui/runs/" + cancelled.id());
            user.press("Retry");
            user.sees("#questions", "An earlier run finished 1 of the 2 stages");
            user.audit("questions");

            user.press("Answer");

            assertThat(api().awaitEnd(cancelled.id()).status()).isEqualTo(RunStatus.COMPLETED);
            user.sees("#files", "market/five-whys-auto-");
        }
    }
}
