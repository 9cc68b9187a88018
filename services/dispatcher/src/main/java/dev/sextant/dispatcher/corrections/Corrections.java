package dev.sextant.dispatcher.corrections;

import dev.sextant.core.Json;
import dev.sextant.core.NotFound;
import dev.sextant.core.bus.Erasure;
import dev.sextant.core.bus.Event;
import dev.sextant.core.facts.Fact;
import dev.sextant.core.facts.PastImport;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.people.Owner;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.ContradictionSearch;
import dev.sextant.core.reports.Dismissal;
import dev.sextant.core.reports.Report;
import dev.sextant.dispatcher.folder.ImportedQuotes;
import dev.sextant.packs.profile.ProfileEditor;
import dev.sextant.runs.StoredRecords;
import dev.sextant.store.FactTable;
import dev.sextant.store.ImportTable;
import dev.sextant.store.Store;
import dev.sextant.store.StoredPerson;
import dev.sextant.store.Tables;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** The user has the last word on what is stored about someone, and on what counts as evidence. */
@Singleton
public class Corrections {
    private final Store store;
    private final Catalog catalog;

    Corrections(Store store, Catalog catalog) {
        this.store = store;
        this.catalog = catalog;
    }

    public Dismissal dismiss(Owner owner, String personId, Dismissal wanted) {
        return store.get(tables -> {
            StoredPerson person = tables.people(owner).require(personId);
            ProfileEditor editor = editor(tables, person);
            Fact fact = tables.facts(person).require(wanted.factId());
            // A report may outlive its framework, or come from elsewhere with tags of its own.
            boolean quoted = Stream.concat(
                            tables.reports(person).current().stream().map(Report::evidence),
                            tables.contradictions(person).all().stream().map(ContradictionSearch::evidence))
                    .flatMap(List::stream)
                    .anyMatch(wanted::covers);
            var dismissal = quoted
                    ? wanted
                    : new Dismissal(
                            fact.id(), catalog.requireTag(wanted.signalTag()).id());
            tables.dismissals(person).add(dismissal);
            editor.applyDismissals();
            return dismissal;
        });
    }

    /** The evidence counts again from the next analysis on. */
    public void restore(Owner owner, String personId, Dismissal dismissal) {
        store.run(tables ->
                tables.dismissals(tables.people(owner).require(personId)).remove(dismissal));
    }

    public void deleteFact(Owner owner, String personId, String factId) {
        store.run(tables -> {
            StoredPerson person = tables.people(owner).lock(personId);
            ProfileEditor editor = editor(tables, person);
            FactTable facts = tables.facts(person);
            Fact fact = facts.require(factId);
            facts.delete(fact);
            ImportedQuotes.of(tables, person, each -> each.accept(fact)).remove(editor);
            afterDeleting(tables, person);
        });
    }

    /** Returns the import that is no more. */
    public PastImport undoImport(Owner owner, String personId, String importId) {
        return store.get(tables -> {
            StoredPerson stored = tables.people(owner).lock(personId);
            ProfileEditor editor = editor(tables, stored);
            Person person = stored.person();
            PastImport past = tables.imports(stored).all().stream()
                    .filter(candidate -> String.valueOf(candidate.id()).equals(importId))
                    .findFirst()
                    .orElseThrow(() -> new NotFound("%s has no import \"%s\".".formatted(person.name(), importId)));
            ImportTable imports = tables.imports(stored);
            ImportedQuotes quotes = ImportedQuotes.of(tables, stored, each -> imports.forEachFact(past, each));
            if (imports.delete(past)) {
                editor.writeCorePattern();
            }
            quotes.remove(editor);
            List<String> aliases = person.aliases().stream()
                    .filter(alias -> !past.aliases().contains(alias))
                    .toList();
            tables.people(owner).update(new Person(person.id(), person.name(), person.role(), aliases));
            afterDeleting(tables, stored);
            return past;
        });
    }

    private ProfileEditor editor(Tables tables, StoredPerson person) {
        return new ProfileEditor(
                catalog,
                new StoredRecords(tables, person.owner()),
                person.person().id());
    }

    private static void afterDeleting(Tables tables, StoredPerson person) {
        tables.runsAbout(person).deleteAdopted();
        tables.people(person.owner()).noteDeletedFacts(person);
        var erasure = new Erasure(person.person().id(), person.cacheKey());
        tables.events().announce(person.owner(), Event.FACTS_DELETED, person.key(), Json.tree(erasure));
    }
}
