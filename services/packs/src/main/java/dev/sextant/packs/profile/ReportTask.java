package dev.sextant.packs.profile;

import dev.sextant.core.Json;
import dev.sextant.core.reports.Dismissal;
import dev.sextant.packs.Engine;
import dev.sextant.packs.TaskSpec;
import java.util.List;

/**
 * The parameters of a task that writes one framework's report.
 *
 * @param tagsTried how many tags all frameworks have together; the more there are, the more chance alone would find
 */
public record ReportTask(String framework, Engine engine, int tagsTried, List<Dismissal> dismissed) {
    public static final String KIND = "report";

    TaskSpec spec() {
        return new TaskSpec(framework, framework, KIND, Json.tree(this), engine == Engine.LOCAL);
    }
}
