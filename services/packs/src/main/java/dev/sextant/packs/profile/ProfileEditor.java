package dev.sextant.packs.profile;

import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.reports.Report;
import dev.sextant.packs.Records;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Changes one person's profile, and keeps the Core Pattern in step with the reports. */
public final class ProfileEditor {
    private final Catalog catalog;
    private final Records records;
    private final String personId;

    public ProfileEditor(Catalog catalog, Records records, String personId) {
        this.catalog = catalog;
        this.records = records;
        this.personId = personId;
    }

    public void append(List<Report> reports) {
        Map<String, Report> current = new TreeMap<>(catalog.order());
        Stream.concat(records.lockCurrentReports(personId).stream(), reports.stream())
                .forEach(report -> current.put(report.framework(), report));
        String corePattern = CorePattern.of(records.person(personId).name(), List.copyOf(current.values()));
        records.append(personId, reports, corePattern);
    }
}
