package dev.sextant.system.harness;

import dev.sextant.core.facts.Fact;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Facts for tests that need a person, whatever their profile says. */
public final class Samples {
    public static final List<Fact> FEW_FACTS = facts(
            "The invoice run finished at noon.",
            "I have moved our review to Thursday.",
            "No, we are doing it my way, and that is final.");

    private Samples() {}

    /** One message a day. */
    public static List<Fact> facts(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(i -> Fact.of(LocalDate.of(2025, 3, 3).plusDays(i).toString(), "slack", texts[i]))
                .toList();
    }
}
