package dev.sextant.cli.commands;

import dev.sextant.cli.api.Resource;
import dev.sextant.cli.names.Frameworks;
import dev.sextant.cli.views.ProfileView;
import dev.sextant.cli.views.ReportView;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Print a person's profile, or one framework's whole report.",
        footer = {"%nExamples:", "  sextant show \"Dana Reyes\"", "  sextant show dana-reyes thomas-kilmann-tki"})
final class ShowCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PERSON", description = "A name or an id.")
    private String nameOrId = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FRAMEWORK",
            description = "A framework's slug, for all its quotes and advice.")
    private @Nullable String framework;

    @Mixin
    private Format format;

    @Override
    public void run() {
        Person person = people().require(nameOrId);
        Frameworks frameworks = frameworks();
        if (framework == null) {
            format.print(terminal(), api().profile(person), new ProfileView(frameworks)::write);
        } else {
            Resource<Report> report = api().report(person, frameworks.require(framework));
            format.print(terminal(), report, new ReportView(person, frameworks)::write);
        }
    }
}
