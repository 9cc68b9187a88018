package dev.sextant.cli.runs;

import dev.sextant.cli.Failure;
import dev.sextant.cli.api.Api;
import dev.sextant.cli.terminal.Terminal;
import dev.sextant.core.Refusal;
import dev.sextant.core.Words;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.core.model.Destination;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tells the user where their text is about to go. Call it before starting any run that uses the model. */
public final class ModelNotice {
    private final Api api;
    private final Terminal terminal;
    private final Home home;

    public ModelNotice(Api api, Terminal terminal, Home home) {
        this.api = api;
        this.terminal = terminal;
        this.home = home;
    }

    /**
     * At a terminal it also asks, until the user has once agreed to that provider and host.
     *
     * @param what the text that will be sent, such as "Dana's messages"
     * @throws Failure if the user declines
     * @throws Refusal if the server has no model
     */
    public void give(String what) {
        Destination model = api.model()
                .orElseThrow(() -> new Refusal(
                        "The server has no language model: set SEXTANT_LLM_PROVIDER and SEXTANT_LLM_MODEL."));
        terminal.progress()
                .note("The llm engine sends %s to %s (provider %s, model %s)."
                        .formatted(what, model.host(), model.provider(), model.name()));
        if (terminal.isInteractive()) {
            askOnce(model);
        }
    }

    private void askOnce(Destination model) {
        Path file = home.root().resolve("accepted-providers");
        List<String> accepted =
                new ArrayList<>(PrivateFiles.read(file).orElse("").lines().toList());
        String entry = Words.oneLine(model.provider() + " " + model.host());
        if (accepted.contains(entry)) {
            return;
        }
        if (!terminal.confirm("Whoever runs that host can read the text. Send it, now and in later runs?")) {
            throw new Failure("Nothing was sent to the model.");
        }
        accepted.add(entry);
        home.create();
        PrivateFiles.write(file, String.join("\n", accepted) + "\n");
    }
}
