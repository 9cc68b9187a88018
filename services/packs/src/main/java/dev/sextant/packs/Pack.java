package dev.sextant.packs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** A workflow. It only decides; storing, publishing, retrying and announcing are the run engine's. */
public interface Pack {
    String name();

    String description();

    /** Checks a request and fixes what the run will work on. A {@link Refusal} here means that nothing starts. */
    RunInput prepare(JsonNode request, Records records);

    /** What follows from the run so far. A pure function, called at the start and after every task. */
    Step next(RunState run);

    /** Keeps what outlives the run, in the transaction that ends it. */
    default void keep(RunState run, Records records) {}

    /** A run to add in that same transaction. */
    default Optional<FollowUp> followUp(RunState run) {
        return Optional.empty();
    }
}
