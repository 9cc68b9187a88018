package dev.sextant.cli.commands;

import dev.sextant.cli.Failure;
import dev.sextant.cli.views.StatusView;
import dev.sextant.core.home.Connections;
import dev.sextant.core.home.ServerLock;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Say whether this home's server is running, and how to connect to its API, broker and database.",
        footer = {"%nExample:", "  (eval \"$(sextant status --env)\"; psql \"$${SEXTANT_DB_URL#jdbc:}\")"})
final class StatusCommand extends Subcommand {
    @Option(names = "--env", description = "Print the settings for a shell, with their tokens and passwords.")
    private boolean env;

    @Override
    public void run() {
        Optional<Connections> server = Connections.find(home());
        Optional<Connections> running = server.or(() -> Connections.find(home().infra()));
        if (running.isEmpty()) {
            String state = ServerLock.isHeld(home()) || ServerLock.isHeld(home().infra())
                    ? "Sextant is starting in %s."
                    : "Sextant is not running in %s. Start it with: sextant serve";
            throw new Failure(state.formatted(home().root()));
        }
        if (env) {
            running.get().exports().lines().forEach(terminal()::printLine);
        } else {
            String what = server.isPresent() ? "Sextant" : "sextant infra";
            terminal().print(page -> StatusView.write(what, home(), running.get(), page));
        }
    }
}
