package dev.sextant.runs;

import dev.sextant.core.people.Owner;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.Dismissal;
import dev.sextant.core.reports.Report;
import dev.sextant.packs.Records;
import dev.sextant.store.StoredPerson;
import dev.sextant.store.Tables;
import java.util.List;

/** A pack's view of one owner's records, over one transaction. */
public record StoredRecords(Tables tables, Owner owner) implements Records {
    @Override
    public Person person(String id) {
        return stored(id).person();
    }

    @Override
    public int countFacts(String personId) {
        return tables.facts(stored(personId)).count();
    }

    @Override
    public List<Dismissal> dismissals(String personId) {
        return tables.dismissals(stored(personId)).all();
    }

    @Override
    public List<Report> lockCurrentReports(String personId) {
        return tables.reports(stored(personId)).lock().current();
    }

    @Override
    public void append(String personId, List<Report> reports, String corePattern) {
        tables.reports(stored(personId)).append(reports, corePattern);
    }

    private StoredPerson stored(String id) {
        return tables.people(owner).require(id);
    }
}
