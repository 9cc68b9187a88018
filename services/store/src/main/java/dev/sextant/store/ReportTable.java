package dev.sextant.store;

import dev.sextant.core.Json;
import dev.sextant.core.reports.Profile;
import dev.sextant.core.reports.Report;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** One person's reports and Core Patterns. Both are append-only. */
public final class ReportTable {
    private final Handle handle;
    private final StoredPerson person;

    ReportTable(Handle handle, StoredPerson person) {
        this.handle = handle;
        this.person = person;
    }

    /** Keeps other writers of this person's reports waiting, but not an import of their facts. */
    public ReportTable lock() {
        Columns.lock(handle, "reports " + person.key());
        return this;
    }

    public void append(List<Report> reports, String corePattern) {
        for (Report report : reports) {
            handle.execute(
                    "insert into reports (owner, person_key, framework, asserted_at, body) values (?, ?, ?, ?, ?)",
                    person.owner().id(),
                    person.key(),
                    report.framework(),
                    report.assertedAt(),
                    Json.write(report));
        }
        handle.execute(
                "insert into core_patterns (owner, person_key, asserted_at, text) values (?, ?, ?, ?)",
                person.owner().id(),
                person.key(),
                newest(reports).assertedAt(),
                corePattern);
    }

    /** The newest report of each framework. */
    public List<Report> current() {
        return reports(handle.select(
                "select distinct on (framework) body from reports where person_key = ? order by framework, sequence desc",
                person.key()));
    }

    /** Oldest first. */
    public List<Report> history(String framework) {
        return reports(handle.select(
                "select body from reports where person_key = ? and framework = ? order by sequence",
                person.key(),
                framework));
    }

    /** Empty before the first analysis. */
    public Optional<Profile> profile(Comparator<String> frameworkOrder) {
        return handle.select(
                        "select text from core_patterns where person_key = ? order by sequence desc limit 1",
                        person.key())
                .mapTo(String.class)
                .findOne()
                .map(corePattern -> {
                    List<Report> reports = current().stream()
                            .sorted(Comparator.comparing(Report::framework, frameworkOrder))
                            .toList();
                    Report newest = newest(reports);
                    return new Profile(
                            person.person(), corePattern, newest.factsSnapshotCount(), newest.assertedAt(), reports);
                });
    }

    private static Report newest(List<Report> reports) {
        return Collections.max(
                reports, Comparator.comparing(Report::assertedAt).thenComparing(Report::factsSnapshotCount));
    }

    private static List<Report> reports(Query query) {
        return query.mapTo(String.class)
                .map(body -> Json.read(body, Report.class))
                .list();
    }
}
