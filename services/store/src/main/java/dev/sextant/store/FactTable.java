package dev.sextant.store;

import dev.sextant.core.Json;
import dev.sextant.core.facts.Fact;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/** One person's facts. */
public final class FactTable {
    private final Handle handle;
    private final StoredPerson person;

    FactTable(Handle handle, StoredPerson person) {
        this.handle = handle;
        this.person = person;
    }

    /** The person must have come from {@link PersonTable#lock}. */
    public FactWriter writer() {
        return new FactWriter(handle, person);
    }

    public int count() {
        return handle.select("select count(*) from facts where person_key = ?", person.key())
                .mapTo(int.class)
                .one();
    }

    public Optional<Fact> find(String id) {
        return id.indexOf('\0') >= 0
                ? Optional.empty()
                : handle.select("select body from facts where person_key = ? and id = ?", person.key(), id)
                        .mapTo(String.class)
                        .findOne()
                        .map(body -> Json.read(body, Fact.class));
    }

    /** Streams each fact's JSON, oldest first. */
    public void forEachJson(Consumer<String> action) {
        forEachJson(handle, person.key(), person.factsRevision(), action);
    }

    static void forEachJson(Handle handle, UUID personKey, long upToRevision, Consumer<String> action) {
        handle.select(
                        "select body from facts where person_key = ? and revision <= ? order by date, id",
                        personKey,
                        upToRevision)
                .setFetchSize(Columns.FETCH_SIZE)
                .mapTo(String.class)
                .useStream(bodies -> bodies.forEach(action));
    }
}
