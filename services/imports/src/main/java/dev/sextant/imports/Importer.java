package dev.sextant.imports;

import dev.sextant.core.facts.Fact;
import dev.sextant.imports.archive.Scratch;
import dev.sextant.imports.authors.AuthorChoice;
import dev.sextant.imports.authors.Identity;
import dev.sextant.imports.authors.Roster;
import dev.sextant.imports.reading.Format;
import dev.sextant.imports.reading.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns an export into facts. Bad input is a {@link Refusal}, which may come after the sink has had facts: the caller
 * rolls those back. The same message may reach the sink twice. Imports may run side by side.
 */
public final class Importer {
    private final Path scratchFolder;
    private final List<Format> formats;

    public Importer(Path scratchFolder) {
        this(scratchFolder, Formats.ALL);
    }

    Importer(Path scratchFolder, List<Format> formats) {
        this.scratchFolder = scratchFolder;
        this.formats = formats;
    }

    /** Reads twice, because a name can be judged unambiguous only once everyone in the file is known. */
    public ImportResult read(Upload upload, WantedAuthor wanted, Consumer<Fact> sink) {
        try (Scratch scratch = new Scratch(scratchFolder, upload.file())) {
            Contents contents = Contents.of(Source.of(upload, scratch), formats);
            Census census = Census.ofSpeakers();
            contents.readAuthored(census);
            Roster roster = census.roster();
            Optional<Identity> author = contents.needsAuthor(roster)
                    ? Optional.of(contents.upload().explaining(() -> AuthorChoice.pick(roster, wanted)))
                    : Optional.empty();
            Harvest harvest = new Harvest(author.map(Identity::speakers).orElse(Set.of()), roster, census.timeline(), sink);
            contents.readAll(harvest);
            return new ImportResult(
                    contents.formatNames(), author.map(roster::author).orElse(null), harvest.skipped());
        }
    }

    /** Everyone with a message to keep, most active first. */
    public List<Participant> discover(Upload upload) {
        try (Scratch scratch = new Scratch(scratchFolder, upload.file())) {
            Census census = Census.ofKeptMessages();
            Contents.of(Source.of(upload, scratch), formats).readAll(census);
            Roster roster = census.roster();
            return roster.writers().stream()
                    .map(writer -> new Participant(roster.author(writer), writer.messages()))
                    .toList();
        }
    }
}
