package dev.sextant.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.cli.Outcome;
import dev.sextant.cli.ScriptedServer;
import dev.sextant.core.home.Home;
import dev.sextant.core.home.ServerRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalServerTest {
    @TempDir
    private Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Home home;
    private Path launcher;

    @BeforeEach
    void makeAHome() throws IOException {
        home = new Home(folder.resolve("my home")).create();
        environment.put("SEXTANT_HOME", home.root().toString());
        environment.put("SEXTANT_TOKEN", ScriptedServer.TOKEN);
        environment.put("CLASSPATH", System.getProperty("java.class.path"));
        environment.put("PATH", System.getenv("PATH"));
        launchWith("exec " + standIn() + " \"$@\"");
    }

    @AfterEach
    void stopTheServer() {
        sextant("stop");
    }

    @Test
    void theFirstCommandStartsAServerThatTheNextUsesAndStopEnds() {
        assertThat(sextant("people").err()).isEqualTo("Starting the server...\n✓ The server is ready\n");
        ProcessHandle process = ProcessHandle.of(pid()).orElseThrow();

        Outcome second = sextant("people");
        assertThat(second.out()).contains("Dana Reyes");
        assertThat(second.err()).isEmpty();

        assertThat(sextant("stop").out()).isEqualTo("Sextant has stopped.\n");
        assertThat(process.info().command()).isEmpty();
        assertThat(sextant("stop")).isEqualTo(new Outcome(0, "Sextant is not running.\n", ""));
    }

    @Test
    void anIdleServerIsRestartedForChangedSettingsOrPacks() throws IOException {
        sextant("people");
        long first = pid();
        environment.put("SEXTANT_LLM_KEY", "secret");
        Files.writeString(Files.createDirectories(home.packs()).resolve("registry.md"), "new");

        Outcome outcome = sextant("people");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err()).contains("SEXTANT_LLM_KEY and the packs").doesNotContain("secret");
        assertThat(pid()).isNotEqualTo(first);
    }

    @Test
    void aBusyServerOfAnotherBuildIsLeftRunning() throws IOException {
        Files.createFile(home.root().resolve("busy"));
        environment.put("JDK_JAVA_OPTIONS", "-Dsextant.build=older");
        sextant("people");
        long first = pid();

        sextant("people").assertOneLineError(1, "busy", "build");
        assertThat(pid()).isEqualTo(first);
    }

    @Test
    void aForegroundServerIsUsedUnlessThisCommandContradictsIt() throws IOException {
        launchWith("exec " + standIn());
        environment.put("SEXTANT_LLM_MODEL", "small");
        sextant("people");
        ServerRecord first = ServerRecord.find(home).orElseThrow();

        environment.remove("SEXTANT_LLM_MODEL");
        environment.put("SEXTANT_PORT", String.valueOf(first.port()));
        assertThat(sextant("people").exit()).isZero();

        environment.put("SEXTANT_LLM_MODEL", "large");
        sextant("people").assertOneLineError(1, "foreground", "different SEXTANT_LLM_MODEL.");
        assertThat(pid()).isEqualTo(first.pid());
    }

    @Test
    void aServerThatCannotStartGivesItsLastLineAndExitCode() throws IOException {
        launchWith("echo noise; echo 'Port 8080 is in use.' >&2; echo; exit 2");
        assertThat(sextant("people")).isEqualTo(new Outcome(2, "", "Starting the server...\nPort 8080 is in use.\n"));

        launchWith("exit 0");
        Outcome silent = sextant("people");
        assertThat(silent.exit()).isEqualTo(1);
        assertThat(silent.lastError()).startsWith("The server exited with code 0 before it was ready.");
    }

    @Test
    void theLoserOfARaceUsesTheWinnersServer() throws IOException {
        launchWith(
                standIn() + " \"$@\" & until [ -f server.json ]; do sleep 0.05; done; echo 'Already running'; exit 2");

        assertThat(sextant("people").out()).contains("Dana Reyes");
    }

    @Test
    void aBadFileStartsNoServer() {
        sextant("analyze", folder + "/gone.zip", "--person", "Kim").assertOneLineError(2, "does not exist");

        assertThat(home.logs()).doesNotExist();
    }

    private Outcome sextant(String... args) {
        return Outcome.of(environment, null, launcher, args);
    }

    private long pid() {
        return ServerRecord.find(home).orElseThrow().pid();
    }

    private static String standIn() {
        return "'%s/bin/java' -XX:TieredStopAtLevel=1 %s"
                .formatted(System.getProperty("java.home"), StandInServer.class.getName());
    }

    private void launchWith(String script) throws IOException {
        launcher = Files.writeString(folder.resolve("launcher"), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    }
}
