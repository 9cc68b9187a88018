package dev.sextant.cli.commands;

import dev.sextant.cli.api.Resource;
import dev.sextant.cli.api.Upload;
import dev.sextant.cli.views.ImportView;
import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.people.Person;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {"Store a person's messages without analysing them.", "Importing a file twice adds nothing."},
        footer = {"%nExample:", "  sextant import examples/slack-export.zip --person \"Dana Reyes\""})
final class ImportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A Slack export (.zip) or a facts.jsonl.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ImportOptions options;

    @Mixin
    private Format format;

    @Override
    public void run() {
        List<Upload> uploads = files.stream().map(Upload::checked).toList();
        Person person = options.existingOrNewPerson(people());
        ImportSummary total =
                options.importAll(uploads, person, api(), terminal().progress());
        format.print(terminal(), Resource.of(total), new ImportView(person)::write);
    }
}
