package dev.sextant.cli.commands;

import dev.sextant.cli.api.Upload;
import dev.sextant.cli.views.PeopleView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "discover",
        description = "List who wrote in an export, and who has no profile yet. Stores nothing.",
        footer = {"%nExample:", "  sextant discover examples/slack-export.zip"})
final class DiscoverCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = ReadingOptions.FILES)
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private Format format;

    @Override
    public void run() {
        Upload upload = Upload.of(files);
        format.print(terminal(), reading.discover(upload, api(), progress()), PeopleView::contributors);
    }
}
