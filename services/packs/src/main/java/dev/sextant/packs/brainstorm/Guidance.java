package dev.sextant.packs.brainstorm;

import dev.sextant.core.definitions.Definition;
import dev.sextant.core.work.WriteFiles;
import dev.sextant.packs.flow.Flow;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The specification that every role works from, and the ids of its decisions. */
record Guidance(String text, List<String> decisionIds) {
    static final String TABLE = "Decision Table";

    private static final Pattern CITATION = Pattern.compile("\\bD-\\d{3}\\b");

    static Guidance write(Sitting sitting, Interview interview, List<Definition> roles, Earlier earlier) {
        List<String> slugs = roles.stream().map(Definition::slug).toList();
        Map<String, Object> data = interview.known();
        data.put("roles", slugs);
        data.put("earlier_guidance", earlier.guidance());
        Flow flow = sitting.flow();
        GuidanceDraft draft = flow.await(
                "guidance",
                sitting.task(GuidanceDraft.class, "guidance", data)
                        .checkedBy(answer -> answer.problems(slugs, interview.exchanges())));
        Guidance guidance = new GuidanceSheet(draft, interview.exchanges()).render(sitting, roles);
        earlier.putAside(sitting.folder(), flow);
        flow.await("write guidance", WriteFiles.of(sitting.folder().guidance(), guidance.text()));
        return guidance;
    }

    void checkCitations(String analysis, Problems problems) {
        List<String> cited =
                CITATION.matcher(analysis).results().map(id -> id.group()).toList();
        problems.unless(!cited.isEmpty(), "Cite the guidance's decisions by their ids, such as D-001.")
                .unlessAmong(decisionIds, cited, "decisions");
    }
}
