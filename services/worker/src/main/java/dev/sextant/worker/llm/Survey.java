package dev.sextant.worker.llm;

import dev.sextant.worker.model.Flaw;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a model said about a set of batches, in their order.
 *
 * @param setAside the wordings of which any part got no answer
 */
record Survey<T>(List<Answered<T>> answers, Map<Wording, Flaw> setAside) {
    record Answered<T>(Batch batch, T value) {}

    static <T> Survey<T> answered(Batch batch, T value) {
        return new Survey<>(List.of(new Answered<>(batch, value)), Map.of());
    }

    static <T> Survey<T> unanswered(Batch batch, Flaw flaw) {
        Map<Wording, Flaw> setAside = new LinkedHashMap<>();
        batch.passages().forEach(passage -> setAside.put(passage.wording(), flaw));
        return new Survey<>(List.of(), setAside);
    }

    static <T> Survey<T> merged(List<Survey<T>> parts) {
        Map<Wording, Flaw> setAside = new LinkedHashMap<>();
        parts.forEach(part -> setAside.putAll(part.setAside()));
        return new Survey<>(
                parts.stream().flatMap(part -> part.answers().stream()).toList(), setAside);
    }

    /** A model that read nothing must fail the task: an empty report would replace a good one. */
    Survey<T> orFailIfUnanswered() {
        if (answers.isEmpty() && !setAside.isEmpty()) {
            throw setAside.values().iterator().next().failure();
        }
        return this;
    }
}
