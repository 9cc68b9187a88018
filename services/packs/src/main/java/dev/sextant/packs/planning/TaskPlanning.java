package dev.sextant.packs.planning;

import dev.sextant.core.Refusal;
import dev.sextant.core.questions.Answer;
import dev.sextant.core.questions.Question;
import dev.sextant.core.work.ReadFiles;
import dev.sextant.core.work.StatFiles;
import dev.sextant.packs.flow.Flow;
import dev.sextant.packs.flow.ModelTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        TaskDraft.Surroundings around = askForMaterialAndAgent();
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
        List<Area> areas = Area.toPlanApart(context);
        if (!areas.isEmpty()) {
            return new ModulePlanning(desk, areas, around).plan(flow);
        }
        ModelTask<Proposal> task = desk.task(Proposal.class, "tasks")
                .checkedBy(proposal -> proposal.idsUnlike("IMPL-"))
                .checkedBy(proposal -> proposal.problems(around));
        return new ModulePlanning.Joined(flow.await("plan tasks", task), List.of());
    }

    private TaskDraft.Surroundings askForMaterialAndAgent() {
        Question agent = Question.oneOf(
                        "agent",
                        "Which configured agent command should run the tasks? Choose, or give its name.",
                        List.of(Question.Option.of("by-type", "The one for each task's type")
                                .recommend()))
                .orOwnWords();
        Question material = Question.open("material", "Is there more to consider? Give notes or the paths of files.");
        Map<String, Answer> answers =
                desk.flow().ask("before tasks", desk.intent().goal(), List.of(material, agent));
        List<String> artifacts = new ArrayList<>(desk.brainstorm());
        artifacts.addAll(takeIn(answers.getOrDefault("material", Answer.NONE).text()));
        return new TaskDraft.Surroundings(
                desk.folder().path(),
                desk.folder().file(ContextPackage.FILE),
                artifacts,
                agentNamed(answers.getOrDefault("agent", Answer.NONE).text()));
    }

    /** Returns the files that the material names. */
    private List<String> takeIn(String material) {
        if (material.isEmpty()) {
            return List.of();
        }
        desk.note("Extra material", List.of(material));
        List<String> words = Stream.concat(Stream.of(material), Stream.of(material.split("\\.?([\\s,;]+|$)")))
                .distinct()
                .toList();
        StatFiles.Stats stats = desk.flow().await("find material", new StatFiles(words));
        List<String> files = words.stream()
                .map(stats::of)
                .filter(stat -> stat.kind() == StatFiles.Kind.FILE)
                .map(StatFiles.Stat::path)
                .distinct()
                .toList();
        ReadFiles.Contents contents = desk.flow().await("read material", new ReadFiles(files));
        new TreeMap<>(contents.skipped()).forEach((path, why) -> desk.warn(path + " was left out: " + why + "."));
        desk.learn("material", new TreeMap<>(contents.texts()));
        return files.stream().filter(contents.texts()::containsKey).toList();
    }

    private @Nullable String agentNamed(String words) {
        if (words.matches("[A-Za-z0-9_-]{1,60}")) {
            return words;
        }
        if (!words.isEmpty()) {
            desk.warn("An agent is chosen by the name of a configured command, so each task's type decides instead.");
        }
        return null;
    }
}
