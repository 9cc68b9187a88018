package dev.sextant.store;

import dev.sextant.core.runs.Run;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The runs that belong to one person. */
public final class PersonRuns {
    private final Handle handle;
    private final StoredPerson person;

    PersonRuns(Handle handle, StoredPerson person) {
        this.handle = handle;
        this.person = person;
    }

    /** A run over lines now goes when the person does, and with its result when the lines would have expired. */
    public void adopt(StoredRun run) {
        handle.execute("update runs set person_key = ? where id = ?", person.key(), run.id());
    }

    /** They hold advice, and a model may have worded that from any fact. */
    public void deleteAdopted() {
        handle.execute(
                "delete from runs where person_key = ? and lines_expire_at is not null and finished_at is not null",
                person.key());
    }

    public Optional<Run> latest(String pack) {
        return handle.select(
                        "select id from runs where person_key = ? and pack = ? order by created_at desc limit 1 for key share",
                        person.key(),
                        pack)
                .mapTo(UUID.class)
                .findOne()
                .map(id -> new RunTable(handle).require(person.owner(), id));
    }
}
