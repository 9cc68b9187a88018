package dev.sextant.packs.profile;

import dev.sextant.core.facts.Fact;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Repeats of one text count once in a rate. */
public final class Texts {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Texts() {}

    /** Equal for facts that say the same, apart from letter case and spacing. */
    public static String key(Fact fact) {
        return SPACES.matcher(fact.content().toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    static int countDistinct(Collection<Fact> facts) {
        return facts.stream().map(Texts::key).collect(Collectors.toSet()).size();
    }

    /** The clearest signal of each text, clearest first. One that was repeated says so. */
    public static List<Signal> onePerText(List<Signal> signals) {
        return signals.stream()
                .sorted(Signal.CLEAREST_FIRST)
                .collect(Collectors.groupingBy(signal -> key(signal.fact()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Texts::merged)
                .toList();
    }

    private static Signal merged(List<Signal> repeats) {
        Signal first = repeats.get(0);
        long days =
                repeats.stream().map(signal -> signal.fact().date()).distinct().count();
        return days == 1
                ? first
                : new Signal(
                        first.fact(),
                        first.tag(),
                        first.quote(),
                        first.score(),
                        first.reasoning() + " The same words came on " + days + " different days.");
    }
}
