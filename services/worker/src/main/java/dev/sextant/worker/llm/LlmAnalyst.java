package dev.sextant.worker.llm;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.packs.Engine;
import dev.sextant.packs.profile.Reading;
import dev.sextant.worker.analysis.Analyst;
import dev.sextant.worker.model.ModelClient;
import dev.sextant.worker.model.ModelConfig;
import dev.sextant.worker.model.Question;
import dev.sextant.worker.tasks.CacheScope;
import dev.sextant.worker.tasks.Meter;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The llm engine: a language model proposes, and code checks. It keeps nothing, so there is nothing to erase. */
@Singleton
class LlmAnalyst implements Analyst {
    /** Every text gets a row of scores, so the answer's length is the limit here, and not the question's. */
    private static final int TEXTS_SCORED_PER_CALL = 25;

    private final ModelClient model;
    private final ModelConfig config;

    LlmAnalyst(ModelClient model, ModelConfig config) {
        this.model = model;
        this.config = config;
    }

    @Override
    public Engine engine() {
        return Engine.LLM;
    }

    @Override
    public Reading read(Framework framework, List<Fact> facts, CacheScope scope, Meter meter) {
        Map<Wording, List<Fact>> byWording = facts.stream()
                .sorted(Fact.CHRONOLOGICAL)
                .collect(Collectors.groupingBy(Wording::of, LinkedHashMap::new, Collectors.toList()));
        Survey<Proposal> survey =
                survey(byWording.keySet(), Integer.MAX_VALUE, batch -> Proposal.question(framework, batch), meter);
        return new LlmReading(framework, byWording, survey).finish(labelOf(model));
    }

    /** How reports name this engine. */
    static String labelOf(ModelClient model) {
        return "llm, " + model.name();
    }

    @Override
    public List<Map<String, Double>> score(Framework framework, List<String> texts, CacheScope scope, Meter meter) {
        List<Wording> wordings =
                texts.stream().map(text -> new Wording(text, false)).toList();
        List<Wording> inFixedOrder = wordings.stream()
                .distinct()
                .sorted(Comparator.comparing(Wording::content))
                .toList();
        Survey<ScoreSheet> survey =
                survey(inFixedOrder, TEXTS_SCORED_PER_CALL, batch -> ScoreSheet.question(framework, batch), meter);
        Map<Wording, Map<String, Double>> scores = ScoreSheet.merge(survey, framework.tagIds());
        return wordings.stream()
                .map(wording -> scores.getOrDefault(wording, Map.of()))
                .toList();
    }

    private <T> Survey<T> survey(
            Collection<Wording> wordings, int mostPerCall, Function<Batch, Question<T>> question, Meter meter) {
        List<Batch> batches =
                Batch.of(wordings.stream().filter(Wording::hasVoice).toList(), config.batchCharacters(), mostPerCall);
        return new Surveyor<T>(batch -> model.ask(question.apply(batch), meter), meter)
                .survey(batches, config.concurrency());
    }
}
