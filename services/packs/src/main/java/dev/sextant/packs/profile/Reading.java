package dev.sextant.packs.profile;

import dev.sextant.core.facts.Fact;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an engine saw for one framework. It proposes; {@link ReportWriter} decides.
 *
 * @param engine which engine and model
 * @param read the facts that it could read, signals or not
 * @param baseRates for each tag that it can see, how often it sees it in ordinary messages of these lengths
 * @param unreliable tags that it has not been shown to tell from chance
 * @param limits sentences on what it set aside or cannot see
 * @param sampling whether the messages that it looked at were all of them
 */
public record Reading(
        String engine,
        List<Fact> read,
        List<Signal> signals,
        Map<String, Double> baseRates,
        Set<String> unreliable,
        List<String> limits,
        Tailoring tailoring,
        Sampling sampling) {
    public Reading(
            String engine,
            List<Fact> read,
            List<Signal> signals,
            Map<String, Double> baseRates,
            Set<String> unreliable,
            List<String> limits,
            Tailoring tailoring) {
        this(engine, read, signals, baseRates, unreliable, limits, tailoring, Sampling.NONE);
    }
}
