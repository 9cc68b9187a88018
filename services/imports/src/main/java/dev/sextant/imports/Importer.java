package dev.sextant.imports;

import dev.sextant.core.facts.Fact;
import dev.sextant.imports.archive.Gauge;
import dev.sextant.imports.archive.Scratch;
import dev.sextant.imports.authors.AuthorChoice;
import dev.sextant.imports.authors.Identity;
import dev.sextant.imports.authors.Roster;
import dev.sextant.imports.reading.Format;
import dev.sextant.imports.reading.Source;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns an export into facts. Bad input is a {@link Refusal}, which may come after the sink has had facts: the caller
 * rolls those back. The same message may reach the sink twice. Imports may run side by side.
 */
public final class Importer {
    /** The first pass opens no message, so it is about this share of the work. */
    private static final double FIRST_PASS = 0.4;

    private final Path scratchFolder;
    private final List<Format> formats;

    public Importer(Path scratchFolder) {
        this(scratchFolder, Formats.ALL);
    }

    Importer(Path scratchFolder, List<Format> formats) {
        this.scratchFolder = scratchFolder;
        this.formats = formats;
    }

    public ImportResult read(Upload upload, WantedAuthor wanted, Consumer<Fact> sink) {
        return read(upload, wanted, sink, new Gauge());
    }

    /** Reads twice, because a name can be judged unambiguous only once everyone in the file is known. */
    public ImportResult read(Upload upload, WantedAuthor wanted, Consumer<Fact> sink, Gauge gauge) {
        try (Scratch scratch = new Scratch(scratchFolder, upload.file(), gauge)) {
            Contents contents = Contents.of(Source.of(upload, scratch), formats);
            Census census = Census.ofSpeakers();
            scratch.beginPass(0, FIRST_PASS);
            contents.readAuthored(census);
            Roster roster = census.roster();
            Optional<Identity> author = contents.needsAuthor(roster)
                    ? Optional.of(contents.upload().explaining(() -> AuthorChoice.pick(roster, wanted)))
                    : Optional.empty();
            Harvest harvest =
                    new Harvest(author.map(Identity::speakers).orElse(Set.of()), roster, census.timeline(), sink);
            scratch.beginPass(FIRST_PASS, 1);
            List<String> remarks = contents.harvest(harvest);
            return new ImportResult(
                    contents.formatNames(), author.map(roster::author).orElse(null), harvest.skipped(), remarks);
        }
    }

    public List<Participant> discover(Upload upload) {
        return discover(upload, new Gauge());
    }

    /** Everyone with a message to keep, most active first. */
    public List<Participant> discover(Upload upload, Gauge gauge) {
        try (Scratch scratch = new Scratch(scratchFolder, upload.file(), gauge)) {
            var kept = new KeptMessages();
            Census census = Census.of(kept);
            Contents contents = Contents.of(Source.of(upload, scratch), formats);
            scratch.beginPass(0, 1);
            contents.readAll(census);
            Roster roster = census.roster();
            return roster.writers().stream()
                    .map(writer -> new Participant(roster.author(writer), kept.takeCount(writer)))
                    .sorted(Comparator.comparingInt(Participant::messages).reversed())
                    .toList();
        }
    }
}
