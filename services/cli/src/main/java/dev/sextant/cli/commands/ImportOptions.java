package dev.sextant.cli.commands;

import dev.sextant.cli.api.Api;
import dev.sextant.cli.api.Query;
import dev.sextant.cli.api.Upload;
import dev.sextant.cli.names.People;
import dev.sextant.cli.terminal.Progress;
import dev.sextant.cli.views.ImportView;
import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.people.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose messages to take from files, and how to read them. */
final class ImportOptions {
    enum DateOrder {
        DMY,
        MDY
    }

    @Option(
            names = "--person",
            required = true,
            paramLabel = "PERSON",
            description = "A name or an id. A new name adds a person.")
    private String person = "";

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "An id of their own, for a second person of the same name.")
    private @Nullable String id;

    @Option(
            names = "--author",
            paramLabel = "AUTHOR",
            description = "What the files call them (default: their name and aliases).")
    private @Nullable String author;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The date for a file that has none.")
    private @Nullable String date;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read a date such as 03/04/2026.")
    private @Nullable DateOrder dateOrder;

    Person existingPerson(People people) {
        return id == null
                ? people.require(person)
                : people.require(people.withId(id, person).id());
    }

    Person existingOrNewPerson(People people) {
        return id == null ? people.findOrNew(person) : people.withId(id, person);
    }

    /** Imports the files in order, and adds up what that did. */
    ImportSummary importAll(List<Upload> uploads, Person into, Api api, Progress progress) {
        Query hints = Query.NONE.with("author", author).with("date", date).with("date_order", Choice.key(dateOrder));
        List<ImportSummary> summaries = new ArrayList<>();
        for (Upload upload : uploads) {
            progress.working("Importing " + upload.name());
            ImportSummary summary = api.importFacts(into, upload, hints);
            progress.done(upload.name() + ": " + ImportView.describe(summary));
            summaries.add(summary);
        }
        return total(summaries);
    }

    private static ImportSummary total(List<ImportSummary> summaries) {
        Map<String, Integer> reasons = new TreeMap<>();
        summaries.forEach(each -> each.skippedBecause().forEach((why, n) -> reasons.merge(why, n, Integer::sum)));
        return new ImportSummary(
                summaries.stream().mapToInt(ImportSummary::added).sum(),
                summaries.stream().mapToInt(ImportSummary::duplicates).sum(),
                summaries.stream().mapToInt(ImportSummary::skipped).sum(),
                reasons);
    }
}
