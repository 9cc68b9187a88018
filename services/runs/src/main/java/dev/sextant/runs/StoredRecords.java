package dev.sextant.runs;

import dev.sextant.core.people.Owner;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.ContradictionSearch;
import dev.sextant.core.reports.Dismissal;
import dev.sextant.core.reports.Report;
import dev.sextant.packs.Records;
import dev.sextant.store.ReportTable;
import dev.sextant.store.StoredPerson;
import dev.sextant.store.Tables;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A pack's view of one owner's records, over one transaction.
 *
 * @param factsRevision the snapshot that new reports rest on; null for revisions of the current ones
 */
public record StoredRecords(
        Tables tables, Owner owner, @Nullable Long factsRevision) implements Records {
    public StoredRecords(Tables tables, Owner owner) {
        this(tables, owner, null);
    }

    @Override
    public Person person(String id) {
        return stored(id).person();
    }

    @Override
    public int countFacts(String personId) {
        return tables.facts(stored(personId)).count();
    }

    @Override
    public Set<String> existingFacts(String personId, Set<String> factIds) {
        return tables.facts(stored(personId)).existing(factIds);
    }

    @Override
    public List<Dismissal> dismissals(String personId) {
        return tables.dismissals(stored(personId)).all();
    }

    @Override
    public void lockReports(String personId) {
        reports(personId).lock();
    }

    @Override
    public List<Report> currentReports(String personId) {
        return reports(personId).current();
    }

    @Override
    public void append(String personId, List<Report> reports) {
        reports(personId).append(reports, factsRevision);
    }

    @Override
    public boolean rewriteReports(String personId, UnaryOperator<Report> change) {
        return reports(personId).rewrite(change);
    }

    @Override
    public void setCorePattern(String personId, String corePattern) {
        reports(personId).setCorePattern(corePattern);
    }

    @Override
    public List<ContradictionSearch> contradictions(String personId) {
        return tables.contradictions(stored(personId)).all();
    }

    @Override
    public void setContradictions(String personId, ContradictionSearch search) {
        tables.contradictions(stored(personId)).put(search, factsRevision);
    }

    private ReportTable reports(String personId) {
        return tables.reports(stored(personId));
    }

    private StoredPerson stored(String id) {
        return tables.people(owner).require(id);
    }
}
