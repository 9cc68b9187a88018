package dev.sextant.cli.commands;

import dev.sextant.cli.api.Upload;
import dev.sextant.cli.names.Frameworks;
import dev.sextant.cli.runs.ModelNotice;
import dev.sextant.cli.runs.RunWatcher;
import dev.sextant.cli.views.ProfileView;
import dev.sextant.core.people.Person;
import dev.sextant.core.runs.Run;
import dev.sextant.core.runs.RunStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = {
            "Import files, analyse a person and print the profile.",
            "Without files, analyses the facts that are already stored."
        },
        footer = {
            "%nExamples:",
            "  sextant analyze examples/slack-export.zip --person \"Dana Reyes\"",
            "  sextant analyze --person dana-reyes --framework core-motivators"
        })
final class AnalyzeCommand extends Subcommand {
    enum Engine {
        LOCAL,
        LLM
    }

    @Parameters(paramLabel = "FILE", description = "A Slack export (.zip) or a facts.jsonl.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ImportOptions options;

    @Option(names = "--framework", paramLabel = "SLUG", description = "Run only this one. Repeat it for several.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--engine", paramLabel = "local|llm", description = "What reads the messages (default: local).")
    private @Nullable Engine engine;

    @Mixin
    private Format format;

    @Override
    public void run() {
        List<Upload> uploads = files.stream().map(Upload::checked).toList();
        Frameworks frameworks = frameworks();
        List<String> slugs = only.stream().map(frameworks::require).distinct().toList();
        Person person = uploads.isEmpty() ? options.existingPerson(people()) : options.existingOrNewPerson(people());

        if (engine == Engine.LLM) {
            new ModelNotice(api(), terminal(), home()).give(person.name() + "'s messages");
        }
        options.importAll(uploads, person, api(), terminal().progress());
        Run run = new RunWatcher(api(), terminal().progress(), frameworks::nameOf)
                .follow("Analysing " + person.name(), api().startAnalysis(person, slugs, Choice.key(engine)));

        if (run.status() == RunStatus.COMPLETED || run.status() == RunStatus.PARTIAL) {
            format.print(terminal(), api().profile(person), new ProfileView(frameworks)::write);
        }
        RunWatcher.requireCompleted(run);
    }
}
