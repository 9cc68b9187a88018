package dev.sextant.cli.commands;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sextant",
        description = "Reads a colleague's work messages and reports habits of communication, each with its quotes.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nTry:",
            "  sextant analyze examples/slack-export.zip --person \"Dana Reyes\"",
            "%nEnvironment (other settings can also go in $SEXTANT_HOME/settings.env):",
            "  SEXTANT_HOME   The folder for all state (default: ~/.local/share/sextant)",
            "  SEXTANT_URL    Use that server, with SEXTANT_TOKEN, and never start one",
            "%nExit codes: 0 for success, 2 for bad usage or input, 1 otherwise."
        })
public final class SextantCommand implements Runnable {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            AnalyzeCommand.class,
            OpenCommand.class,
            ShowCommand.class,
            AdviceCommand.class,
            ReplyCommand.class,
            ToneCommand.class,
            ContradictionsCommand.class,
            DiscoverCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            NoteCommand.class,
            EditCommand.class,
            PeopleCommand.class,
            FactsCommand.class,
            CheckCommand.class,
            UpdateCommand.class,
            MethodCommand.class,
            BrainstormCommand.class,
            PlanCommand.class,
            ExecuteCommand.class,
            RunsCommand.class,
            RetryCommand.class,
            DismissCommand.class,
            UndoCommand.class,
            ForgetCommand.class,
            EvalCommand.class,
            ReviewCommand.class,
            DocsCommand.class,
            WatchCommand.class,
            WebhooksCommand.class,
            McpCommand.class,
            ServeCommand.class,
            StatusCommand.class,
            StopCommand.class,
            BackupCommand.Save.class,
            BackupCommand.Restore.class,
            ServiceCommand.Dispatcher.class,
            ServiceCommand.Worker.class,
            ServiceCommand.Synthesis.class,
            ServiceCommand.Infra.class,
            HelpCommand.class);

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Session session;

    public SextantCommand(Session session) {
        this.session = session;
    }

    /** Picocli is slow to read a command's options, so it gets only the command that is named, where one is. */
    public CommandLine parserFor(String... args) {
        CommandLine parser = new CommandLine(this);
        SUBCOMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst()
                .filter(type -> type != HelpCommand.class)
                .map(List::<Class<?>>of)
                .orElse(SUBCOMMANDS)
                .forEach(parser::addSubcommand);
        return parser;
    }

    Session session() {
        return session;
    }

    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }
}
