package dev.sextant.packs.planning;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.sextant.core.Refusal;
import dev.sextant.core.definitions.Definition;
import dev.sextant.packs.flow.Outcome;
import java.util.List;
import java.util.Map;

/** What the project looks like from one angle. */
record Exploration(
        String projectStructure,
        List<RelevantFile> relevantFiles,
        List<String> patterns,
        List<String> dependencies,
        List<String> integrationPoints,
        List<String> constraints,
        List<Clarification> clarificationNeeds) {
    record RelevantFile(
            String path,
            @JsonPropertyDescription("From 0 to 1") double relevance,
            String rationale) {
        RelevantFile {
            if (relevance < 0 || relevance > 1) {
                throw new Refusal("A file's relevance is a number from 0 to 1.");
            }
        }
    }

    /** Explores from all the request's angles at once, and files what each finds. */
    static List<Outcome<Exploration>> fromEachAngle(Desk desk) {
        List<Definition> angles = desk.playbook().explorationAngles(desk.request());
        return desk.flow().each(angles, angle -> {
            Outcome<Exploration> outcome = desk.flow()
                    .attempt(
                            "explore " + angle.slug(), desk.task(Exploration.class, "explore", angle.text(), Map.of()));
            outcome.value()
                    .ifPresent(found -> desk.keep(
                            "keep exploration " + angle.slug(), "exploration-" + angle.slug() + ".json", found));
            return outcome;
        });
    }

    static List<Clarification> needsOf(List<Exploration> explorations) {
        return explorations.stream()
                .flatMap(each -> each.clarificationNeeds().stream())
                .toList();
    }
}
