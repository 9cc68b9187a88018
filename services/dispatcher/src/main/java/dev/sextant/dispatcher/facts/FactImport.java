package dev.sextant.dispatcher.facts;

import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.people.Owner;
import dev.sextant.core.people.Person;
import dev.sextant.imports.Author;
import dev.sextant.imports.ImportResult;
import dev.sextant.imports.Importer;
import dev.sextant.imports.Upload;
import dev.sextant.imports.WantedAuthor;
import dev.sextant.store.FactWriter;
import dev.sextant.store.PersonTable;
import dev.sextant.store.Store;
import dev.sextant.store.StoredPerson;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores a file's facts in one transaction, so that a refusal on its last line leaves nothing behind. */
@Singleton
class FactImport {
    private final Store store;
    private final Importer importer;

    FactImport(Store store, Uploads uploads) {
        this.store = store;
        this.importer = new Importer(uploads.folder());
    }

    ImportSummary into(Owner owner, Person ifNew, Upload upload, @Nullable String author) {
        return store.get(tables -> {
            PersonTable people = tables.people(owner);
            people.add(ifNew);
            StoredPerson stored = people.lock(ifNew.id());
            Person person = stored.person();

            FactWriter writer = tables.facts(stored).writer();
            List<String> knownAs = Stream.concat(Stream.of(person.name()), person.aliases().stream())
                    .toList();
            ImportResult result = importer.read(upload, new WantedAuthor(author, knownAs), writer);
            FactWriter.Counts counts = writer.finish();

            if (result.author() != null) {
                people.update(alsoKnownAs(person, result.author()));
            }
            int skipped = result.skipped().values().stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            return new ImportSummary(counts.added(), counts.duplicates(), skipped, result.skipped());
        });
    }

    private static Person alsoKnownAs(Person person, Author author) {
        boolean onlyAnId =
                person.name().equals(person.id()) && Person.slug(author.name()).equals(person.id());
        String name = onlyAnId ? author.name() : person.name();
        List<String> aliases = Stream.concat(person.aliases().stream(), author.aliases().stream())
                .filter(alias -> !alias.equals(name) && Person.fits(alias))
                .toList();
        return new Person(person.id(), name, person.role(), aliases);
    }
}
