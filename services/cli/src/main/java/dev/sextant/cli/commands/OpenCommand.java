package dev.sextant.cli.commands;

import dev.sextant.cli.api.SignInLink;
import dev.sextant.core.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "open", description = "Open the page in a browser, signed in.")
final class OpenCommand extends Subcommand {
    @Option(names = "--no-browser", description = "Only print the sign-in link.")
    private boolean noBrowser;

    @Override
    public void run() {
        SignInLink link = api().signInLink();
        boolean opened = !noBrowser && browser().open(link.address());
        progress()
                .note("%s It works once, within %s."
                        .formatted(
                                opened ? "Opening this link in your browser." : "Open this link in a browser.",
                                Words.count(link.minutes(), "minute")));
        // Not through a page, which would wrap it.
        terminal().out().println(link.address());
    }
}
