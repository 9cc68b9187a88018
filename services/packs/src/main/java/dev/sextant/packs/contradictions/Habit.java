package dev.sextant.packs.contradictions;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.frameworks.Framework;
import dev.sextant.core.frameworks.SignalTag;
import dev.sextant.packs.profile.Signal;
import java.util.List;
import java.util.Set;

/**
 * One tag's signals in a person's messages.
 *
 * @param signals one for each text, clearest first
 * @param baseRate the chance that an ordinary message of this person's usual length would be counted
 */
record Habit(Framework framework, SignalTag tag, List<Signal> signals, double baseRate) {
    List<Signal> among(Set<Fact> facts) {
        return signals.stream().filter(signal -> facts.contains(signal.fact())).toList();
    }
}
