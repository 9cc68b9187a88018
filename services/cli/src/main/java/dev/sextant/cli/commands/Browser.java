package dev.sextant.cli.commands;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/** The user's browser. {@code java.awt.Desktop} would need a JDK with a desktop, and ignores {@code BROWSER}. */
record Browser(Map<String, String> environment) {
    /** Returns false if there is none to start. */
    boolean open(URI address) {
        Optional<String> program = program();
        if (program.isEmpty()) {
            return false;
        }
        try {
            new ProcessBuilder(program.get(), address.toString())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private Optional<String> program() {
        if (isSet("BROWSER")) {
            return Optional.ofNullable(environment.get("BROWSER"));
        }
        if (System.getProperty("os.name").startsWith("Mac")) {
            return Optional.of("open");
        }
        // Without a display xdg-open would pick a text browser, which would use the link up unseen.
        return isSet("DISPLAY") || isSet("WAYLAND_DISPLAY") ? Optional.of("xdg-open") : Optional.empty();
    }

    private boolean isSet(String variable) {
        return !environment.getOrDefault(variable, "").isBlank();
    }
}
