package dev.sextant.runs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.core.bus.Erasure;
import dev.sextant.core.bus.Event;
import dev.sextant.core.bus.ResultMessage;
import dev.sextant.core.people.Owner;
import dev.sextant.core.runs.Run;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.packs.Pack;
import dev.sextant.packs.Packs;
import dev.sextant.packs.RunInput;
import dev.sextant.packs.Snapshot;
import dev.sextant.store.Store;
import dev.sextant.store.StoredPerson;
import dev.sextant.store.StoredRun;
import dev.sextant.store.Tables;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Starts runs of any pack and moves them on. Each call is one transaction, with its tasks and events in the outbox. */
@Singleton
public class RunEngine {
    private static final Logger LOG = Logger.getLogger(RunEngine.class);

    private final Store store;
    private final Packs packs;

    public RunEngine(Store store, Packs packs) {
        this.store = store;
        this.packs = packs;
    }

    public Run start(Owner owner, String packName, JsonNode request) {
        Pack pack = packs.require(packName);
        return store.get(tables -> {
            StoredRun run = add(tables, owner, pack, pack.prepare(request, new StoredRecords(tables, owner)));
            new LockedRun(tables, run).advance(pack);
            return tables.runs().require(owner, run.id());
        });
    }

    /** Takes a worker's result. One that is repeated, late or for an erased run changes nothing. */
    public void accept(ResultMessage result) {
        try {
            withUnfinished(result.runId(), run -> {
                if (run.settle(result)) {
                    run.advance(packs.require(run.pack()));
                }
            });
        } catch (RuntimeException e) {
            if (Store.isTransient(e)) {
                throw e;
            }
            // Trying again would fail the same way, and hold up everyone else's results.
            LOG.errorf(e, "Run %s cannot go on", result.runId());
            withUnfinished(
                    result.runId(),
                    run -> run.abandon(RunStatus.FAILED, "The results could not be joined; see the log."));
        }
    }

    /** Dispatches the first tasks of the follow-up whose turn it is, if there is one. */
    public void beginFollowUp() {
        store.run(tables -> tables.followUps()
                .release()
                .flatMap(id -> unfinished(tables, id))
                .ifPresent(run -> run.advance(packs.require(run.pack()))));
    }

    public Run cancel(Owner owner, UUID id) {
        return store.get(tables -> {
            tables.runs().require(owner, id);
            unfinished(tables, id).ifPresent(run -> run.abandon(RunStatus.CANCELLED, "Cancelled on request."));
            return tables.runs().require(owner, id);
        });
    }

    /** Ends the person's runs, then deletes all that is stored about them and tells the workers to do the same. */
    public void erase(Owner owner, String personId) {
        store.run(tables -> {
            StoredPerson person = tables.people(owner).require(personId);
            for (StoredRun run : tables.runs().lockUnfinishedAbout(person)) {
                new LockedRun(tables, run).abandon(RunStatus.CANCELLED, "The person was erased.");
            }
            tables.people(owner).delete(person);
            tables.events()
                    .announce(
                            owner,
                            Event.PERSON_ERASED,
                            person.key(),
                            Json.tree(new Erasure(personId, person.cacheKey())));
        });
    }

    /** Fails the runs whose texts may be kept no longer, which deletes those texts. */
    public void expire() {
        store.run(tables -> tables.runs()
                .lockWithExpiredLines()
                .forEach(run ->
                        new LockedRun(tables, run).abandon(RunStatus.FAILED, "Its texts expired before it finished.")));
    }

    private void withUnfinished(UUID id, Consumer<LockedRun> action) {
        store.run(tables -> unfinished(tables, id).ifPresent(action));
    }

    private static Optional<LockedRun> unfinished(Tables tables, UUID id) {
        return tables.runs().lock(id).filter(run -> !run.status().hasEnded()).map(run -> new LockedRun(tables, run));
    }

    private static StoredRun add(Tables tables, Owner owner, Pack pack, RunInput input) {
        if (input.snapshot() instanceof Snapshot.FactsOf facts) {
            return tables.runs()
                    .addAbout(tables.people(owner).require(facts.personId()), pack.name(), input.parameters());
        }
        var lines = (Snapshot.Lines) input.snapshot();
        StoredRun run = tables.runs()
                .addWithLines(
                        owner,
                        pack.name(),
                        input.parameters(),
                        lines.lines(),
                        Instant.now().plus(lines.keptAtMost()));
        if (lines.personId() != null) {
            tables.runsAbout(tables.people(owner).require(lines.personId())).adopt(run);
        }
        return run;
    }
}
