package dev.sextant.packs.contradictions;

import dev.sextant.core.facts.Fact;
import dev.sextant.core.reports.Contradiction;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A person's different messages in two groups, to be compared.
 *
 * @param where such as "in #billing" or "since 2025-03-01"; {@code elsewhere} says the same of the rest
 */
record Split(Contradiction.Kind kind, String where, Set<Fact> here, String elsewhere, Set<Fact> rest) {
    static final int FEWEST_TEXTS = 10;

    /** The shares of the messages after which a change is looked for. Each one tried makes the test stricter. */
    private static final List<Double> TURNING_POINTS = List.of(0.25, 0.5, 0.75);

    /** A bad week is not a change of habit. */
    private static final int FEWEST_DAYS = 14;

    /** Each audience against all the others. */
    static List<Split> byAudience(List<Fact> messages) {
        List<Fact> addressed =
                messages.stream().filter(fact -> fact.audience().isPresent()).toList();
        Map<String, List<Fact>> groups = addressed.stream()
                .collect(Collectors.groupingBy(
                        fact -> fact.audience().orElseThrow(), TreeMap::new, Collectors.toList()));
        List<Split> splits = new ArrayList<>();
        groups.forEach((audience, facts) -> {
            if (Math.min(facts.size(), addressed.size() - facts.size()) >= FEWEST_TEXTS) {
                Set<Fact> rest = new HashSet<>(addressed);
                facts.forEach(rest::remove);
                splits.add(
                        new Split(Contradiction.Kind.AUDIENCE, where(audience), Set.copyOf(facts), "elsewhere", rest));
            }
        });
        return splits;
    }

    /** Before against after, and the other way round. The messages come oldest first. */
    static List<Split> byTime(List<Fact> messages) {
        if (messages.isEmpty()) {
            return List.of();
        }
        return TURNING_POINTS.stream()
                .map(share -> messages.get((int) (share * messages.size())).day())
                .distinct()
                .flatMap(day -> around(day, messages))
                .toList();
    }

    Split reversed() {
        return new Split(kind, elsewhere, rest, where, here);
    }

    /** Whether the group here is the later one. */
    boolean isRecent() {
        return Collections.max(here, Fact.CHRONOLOGICAL)
                .day()
                .isAfter(Collections.max(rest, Fact.CHRONOLOGICAL).day());
    }

    /** "in #billing" and "in direct messages", but "with Omar". */
    private static String where(String audience) {
        return (audience.startsWith("#") || audience.endsWith("messages") ? "in " : "with ") + audience;
    }

    private static Stream<Split> around(LocalDate day, List<Fact> messages) {
        List<Fact> before =
                messages.stream().filter(fact -> fact.day().isBefore(day)).toList();
        List<Fact> after =
                messages.stream().filter(fact -> !fact.day().isBefore(day)).toList();
        if (!isPeriod(before) || !isPeriod(after)) {
            return Stream.empty();
        }
        var split = new Split(
                Contradiction.Kind.TEMPORAL, "before " + day, Set.copyOf(before), "since " + day, Set.copyOf(after));
        return Stream.of(split, split.reversed());
    }

    private static boolean isPeriod(List<Fact> facts) {
        return facts.size() >= FEWEST_TEXTS
                && ChronoUnit.DAYS.between(
                                facts.get(0).day(), facts.get(facts.size() - 1).day())
                        >= FEWEST_DAYS;
    }
}
