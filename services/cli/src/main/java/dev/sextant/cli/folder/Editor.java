package dev.sextant.cli.folder;

import dev.sextant.cli.Failure;
import dev.sextant.core.Refusal;
import dev.sextant.core.home.Folders;
import dev.sextant.core.home.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The user's own text editor. */
public record Editor(String command) {
    /** Where nobody is at a terminal, only an editor that was asked for is started. */
    public static Editor of(Map<String, String> environment, boolean interactive) {
        return Stream.of("VISUAL", "EDITOR")
                .map(variable -> environment.getOrDefault(variable, ""))
                .filter(command -> !command.isBlank())
                .findFirst()
                .or(() -> Optional.of("vi").filter(fallback -> interactive))
                .map(Editor::new)
                .orElseThrow(
                        () -> new Refusal("Set EDITOR, or give the text with --from FILE (- for standard input)."));
    }

    /** Lets the user change the text, and passes the result on. If that fails, the draft stays on disk. */
    public void edit(String text, Consumer<String> save) {
        Path draft;
        try {
            draft = Files.createTempFile("sextant-", ".md");
        } catch (IOException e) {
            throw new Failure("Cannot make a temporary file to edit.", e);
        }
        PrivateFiles.write(draft, text);
        try {
            run(draft);
            save.accept(PrivateFiles.read(draft).orElse(text));
        } catch (Refusal | Failure e) {
            if (!isUntouched(draft, text)) {
                throw new Failure(
                        e.getMessage() + " Your text is in " + draft + "; save it with --from.",
                        e instanceof Refusal ? 2 : 1);
            }
            Folders.delete(draft);
            throw e;
        }
        Folders.delete(draft);
    }

    private static boolean isUntouched(Path draft, String text) {
        try {
            return Files.readString(draft).equals(text);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void run(Path file) {
        try {
            // The setting may have arguments, as in "code --wait". The file's name goes as a parameter, never as code.
            int exit = new ProcessBuilder("sh", "-c", command + " \"$1\"", "sh", file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (exit != 0) {
                throw new Failure(
                        "The editor (%s) ended with status %d, so nothing was saved.".formatted(command, exit));
            }
        } catch (IOException e) {
            throw new Failure("Cannot start the editor (" + command + ").", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("Editing was interrupted.", e);
        }
    }
}
