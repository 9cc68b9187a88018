package dev.sextant.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.cli.commands.Session;
import dev.sextant.cli.names.Frameworks;
import dev.sextant.cli.terminal.Screen;
import dev.sextant.cli.terminal.Terminal;
import dev.sextant.cli.views.ProfileView;
import dev.sextant.core.Json;
import dev.sextant.core.people.Person;
import dev.sextant.core.reports.Profile;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Loads the classes that most commands need, without a server or a home. The launcher runs this once a build, and has
 * the JVM archive them, so that every later command starts sooner.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Screen screen = Screen.of(null, Map.of());
        Terminal silent = new Terminal(Writer.nullWriter(), screen, Writer.nullWriter(), screen);
        Profile empty = new Profile(Person.unnamed("nobody"), "None.", 0, Instant.EPOCH, List.of());
        Profile profile = Json.read(Json.read(Json.write(empty), JsonNode.class), Profile.class);
        silent.print(page -> new ProfileView(new Frameworks(List.of())).write(profile, page));
        System.exit(Main.run(new Session(Map.of(), silent, Optional.empty()), "show", "--help"));
    }
}
