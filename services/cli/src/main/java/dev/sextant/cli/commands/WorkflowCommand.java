package dev.sextant.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sextant.cli.runs.WorkflowWatcher;
import dev.sextant.core.Json;
import dev.sextant.core.Refusal;
import dev.sextant.core.runs.Run;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs a pack in the user's folder. */
abstract class WorkflowCommand extends Subcommand {
    @Option(names = "--auto", order = 100, description = "Ask nothing: take the recommended options.")
    private boolean auto;

    @Option(
            names = "--workspace",
            order = 101,
            paramLabel = "DIR",
            description = "The folder that the pack may read and write (default: the current one).")
    private String folder = ".";

    @Option(
            names = "--token-budget",
            order = 102,
            paramLabel = "N",
            description = "Stop once the model has used this many tokens.")
    private @Nullable Long tokenBudget;

    /** Returns the run once it has ended with the pack's result. */
    final Run runWorkflow(String pack, String activity, JsonNode input) {
        ObjectNode request = Json.object().setAll((ObjectNode) input);
        request.put("workspace", workspace().toString()).put("auto", auto).put("token_budget", tokenBudget);
        allow(workspace());
        if (usesModel() && api().model().isPresent()) {
            modelNotice().give("your request and files in " + workspace());
        }
        return new WorkflowWatcher(api(), terminal(), auto)
                .follow(activity, api().runs().start(pack, request));
    }

    /** Whether the user is to be told that text goes to the model. */
    boolean usesModel() {
        return true;
    }

    final Path workspace() {
        Path path = Path.of(absolute(folder));
        if (!Files.isDirectory(path)) {
            throw new Refusal("The workspace " + folder + " is not a folder.");
        }
        return path;
    }

    static String absolute(String path) {
        try {
            return Path.of(path).toAbsolutePath().normalize().toString();
        } catch (InvalidPathException e) {
            throw new Refusal("\"" + path + "\" is not a path.", e);
        }
    }
}
