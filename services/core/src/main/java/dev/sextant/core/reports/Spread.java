package dev.sextant.core.reports;

import dev.sextant.core.facts.Fact;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * When a finding's signals fell, and to whom.
 *
 * @param months signals by {@code YYYY-MM}, oldest first; a month without any is left out
 * @param audiences the largest first; empty unless the framework is read per audience
 */
public record Spread(SortedMap<String, Integer> months, List<Share> audiences) {
    /** Of that many different texts to the audience, {@code count} show the habit. */
    public record Share(String audience, int count, int texts) {}

    public static Spread of(List<String> dates, List<Share> audiences) {
        SortedMap<String, Integer> months = new TreeMap<>();
        dates.forEach(date -> months.merge(monthOf(date), 1, Integer::sum));
        return new Spread(months, audiences);
    }

    /** A quote does not say who it was for, so the audiences are unknown until the next analysis. */
    public Spread without(List<Evidence> withdrawn) {
        SortedMap<String, Integer> left = new TreeMap<>(months);
        withdrawn.forEach(
                item -> left.computeIfPresent(monthOf(item.date()), (month, count) -> count > 1 ? count - 1 : null));
        return new Spread(left, List.of());
    }

    private static String monthOf(String date) {
        return YearMonth.from(Fact.dayOf(date)).toString();
    }
}
