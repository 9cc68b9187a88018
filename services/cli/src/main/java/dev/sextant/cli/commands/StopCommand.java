package dev.sextant.cli.commands;

import dev.sextant.cli.server.Shutdown;
import picocli.CommandLine.Command;

@Command(name = "stop", description = "Stop this home's server, and wait until it has gone.")
final class StopCommand extends Subcommand {
    @Override
    public void run() {
        boolean wasRunning = new Shutdown(home(), terminal().progress()).stopAny();
        terminal().print(page -> page.text(wasRunning ? "Sextant has stopped." : "Sextant is not running."));
    }
}
