package dev.sextant.packs.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.core.Json;
import dev.sextant.core.review.Phase;

/** What every model in a wave is told. */
record Brief(Phase phase, Target.Material target, Project project) {
    Library library() {
        return project.library();
    }

    /** A new object, for a task to add its own fields to. */
    ObjectNode data() {
        ObjectNode data = Json.object().put("phase", phase.word());
        data.set("project_context", Json.tree(project.context()));
        return data.set("target", Json.tree(target));
    }
}
