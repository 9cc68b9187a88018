package dev.sextant.imports;

import dev.sextant.imports.calendar.CalendarFormat;
import dev.sextant.imports.facts.FactsJsonlFormat;
import dev.sextant.imports.github.GitHubFormat;
import dev.sextant.imports.mail.EmlFormat;
import dev.sextant.imports.mail.MboxFormat;
import dev.sextant.imports.reading.Format;
import dev.sextant.imports.slack.SlackFormat;
import java.util.List;

/** Every format that can be read. The first to recognise a file reads it, so the loosest come last. */
final class Formats {
    static final List<Format> ALL = List.of(
            new SlackFormat(),
            new MboxFormat(),
            new EmlFormat(),
            new CalendarFormat(),
            new GitHubFormat(),
            new FactsJsonlFormat());

    private Formats() {}
}
