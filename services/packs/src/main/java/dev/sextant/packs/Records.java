package dev.sextant.packs;

import dev.sextant.core.people.Person;
import dev.sextant.core.reports.Dismissal;
import dev.sextant.core.reports.Report;
import java.util.List;

/** What a pack may read when a run starts and write when it ends, as the run's owner and in one transaction. */
public interface Records {
    /** Throws {@link NotFound} for an unknown id. */
    Person person(String id);

    int countFacts(String personId);

    List<Dismissal> dismissals(String personId);

    /** The newest report of each framework. No other run can change them until this transaction ends. */
    List<Report> lockCurrentReports(String personId);

    /** Appends reports, and the Core Pattern that holds with them. */
    void append(String personId, List<Report> reports, String corePattern);
}
