package dev.sextant.dispatcher.facts;

import dev.sextant.core.facts.Contributor;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.people.Freshness;
import dev.sextant.core.people.Owner;
import dev.sextant.imports.Importer;
import dev.sextant.imports.Participant;
import dev.sextant.imports.Upload;
import dev.sextant.imports.archive.Gauge;
import dev.sextant.store.Store;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Says who is in an export, and which of them Sextant knows. It stores nothing. */
@Singleton
public class Discovery {
    private final Store store;
    private final Catalog catalog;
    private final Importer importer;

    Discovery(Store store, Catalog catalog, Uploads uploads) {
        this.store = store;
        this.catalog = catalog;
        this.importer = new Importer(uploads.folder());
    }

    public List<Contributor> in(Owner owner, Upload upload, Gauge gauge) {
        List<Participant> participants = importer.discover(upload, gauge);
        List<Freshness> people = store.get(tables -> tables.freshness(owner).at(Instant.now(), catalog.slugs()));
        return new Introductions(people, participants).contributors();
    }
}
