package dev.sextant.cli.views;

import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.core.Words;
import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.people.Person;
import java.util.StringJoiner;

/** What an import did for a person. */
public record ImportView(Person person) {
    public void write(ImportSummary total, Page page) {
        page.text(Style.STRONG.of(person.name() + ":"), Style.PLAIN.of(describe(total) + "."));
        if (total.added() > 0) {
            page.text(Style.FAINT.of("Next: sextant analyze --person " + person.id()));
        }
    }

    public static String describe(ImportSummary summary) {
        StringJoiner parts = new StringJoiner(", ").add(Words.count(summary.added(), "fact") + " added");
        if (summary.duplicates() > 0) {
            parts.add(Words.count(summary.duplicates(), "duplicate"));
        }
        if (summary.skipped() > 0) {
            StringJoiner reasons = new StringJoiner("; ", " (", ")").setEmptyValue("");
            summary.skippedBecause().forEach((reason, count) -> reasons.add(reason + ": " + count));
            parts.add(summary.skipped() + " skipped" + reasons);
        }
        return parts.toString();
    }
}
