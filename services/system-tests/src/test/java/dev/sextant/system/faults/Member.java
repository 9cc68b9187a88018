package dev.sextant.system.faults;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.home.PrivateFiles;
import dev.sextant.core.home.Settings;
import dev.sextant.runtime.Ports;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.Program;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One process of a cluster, with a home and a port that it keeps over restarts. */
final class Member {
    private final String command;
    private final Map<String, String> settings = new HashMap<>();
    private Program program;

    Member(String name, String command, Map<String, String> own) {
        this.command = command;
        settings.put("SEXTANT_HOME", Checkout.scratch("cluster-" + name).toString());
        settings.put("SEXTANT_PORT", String.valueOf(Ports.any()));
        settings.put("SEXTANT_TOKEN", "the-shared-token");
        settings.put("SEXTANT_WORKER_NAME", name);
        settings.put("SEXTANT_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        settings.putAll(own);
    }

    Member start() {
        program = Program.sextant(settings, command);
        return this;
    }

    void awaitReady() {
        if (command.equals("infra")) {
            program.awaitOutput("are ready");
        } else {
            program.awaitReady(api());
        }
    }

    Api api() {
        return Api.of(Settings.load(settings));
    }

    /** The value of a setting that {@code sextant infra} printed. */
    String printed(String setting) {
        Matcher line = Pattern.compile("export " + setting + "='(.*)'").matcher(program.console());
        assertThat(line.find()).as("%s in what infra printed", setting).isTrue();
        return line.group(1);
    }

    Program program() {
        return program;
    }

    /** Sends SIGKILL, also to its PostgreSQL, which has left the process tree. */
    void kill() {
        List<ProcessHandle> postgres = PrivateFiles.read(
                        Path.of(settings.get("SEXTANT_HOME"), "infra/postgres/data/postmaster.pid"))
                .flatMap(text -> text.lines().findFirst())
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .stream()
                .flatMap(postmaster -> Stream.concat(Stream.of(postmaster), postmaster.descendants()))
                .toList();
        postgres.forEach(ProcessHandle::destroyForcibly);
        program.kill();
        // A process that nobody reaps counts as alive, but has no command any more.
        eventually("the end of PostgreSQL")
                .until(() -> postgres.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
    }
}
