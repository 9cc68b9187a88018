package dev.sextant.system.harness;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A real process of the built product. It sees only the settings that it is given, and ends with the tests. */
public final class Program implements AutoCloseable {
    /** Short-lived servers are ready sooner without the optimising compiler. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final Path JDK = Path.of(System.getProperty("java.home"));
    public static final String JAVA = JDK.resolve("bin/java").toString();
    private static final Path CONSOLES = Checkout.scratch("consoles");
    private static final AtomicInteger STARTED = new AtomicInteger();

    private final Process process;
    private final Path out;
    private final Path err;

    /** What a user sees of a command that has ended. */
    public record Outcome(int exit, String out, String err) {}

    private Program(String name, List<String> command, Map<String, String> settings) {
        String console = STARTED.incrementAndGet() + "-" + name;
        out = CONSOLES.resolve(console + ".out");
        err = CONSOLES.resolve(console + ".err");
        var builder = new ProcessBuilder(command)
                .directory(Checkout.ROOT.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SEXTANT_"));
        builder.environment().put("JAVA_HOME", JDK.toString());
        builder.environment().put("SEXTANT_LIB", Checkout.LIB.toString());
        builder.environment().putAll(settings);
        try {
            process = builder.start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public static Program of(String name, List<String> command, Map<String, String> environment) {
        return new Program(name, command, environment);
    }

    /** {@code ./sextant} with these arguments. */
    public static Program sextant(Map<String, String> settings, String... arguments) {
        String launcher = Checkout.ROOT.resolve("sextant").toString();
        return new Program(
                "sextant",
                Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList(),
                settings);
    }

    /** The dispatcher, a worker or synthesis, as an application of its own. */
    public static Program service(String name, Map<String, String> settings) {
        String java = JDK.resolve("bin/java").toString();
        String jar = Checkout.application(name).resolve("quarkus-run.jar").toString();
        return new Program(name, List.of(java, QUICK_START, "-XX:+UseSerialGC", "-Xmx512m", "-jar", jar), settings);
    }

    /** A command from the manual, run in the checkout. */
    public static Program example(Map<String, String> environment, String... command) {
        return new Program("example", List.of(command), environment);
    }

    public Outcome outcome() {
        eventually("the end of the process that writes " + out).until(() -> !process.isAlive());
        return new Outcome(process.exitValue(), read(out), read(err));
    }

    public void awaitReady(Api api) {
        eventually("readiness of the process that writes " + out)
                .failFast(() -> assertThat(process.isAlive())
                        .withFailMessage(() -> "It ended before it was ready:\n" + console())
                        .isTrue())
                .until(api::isReady);
    }

    public String console() {
        return read(out) + read(err);
    }

    /** Sends SIGTERM, and waits for the end. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        process.destroyForcibly();
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void awaitOutput(String words) {
        eventually("\"" + words + "\" from the process that writes " + out)
                .failFast(() -> assertThat(process.isAlive())
                        .withFailMessage(() -> "It ended too soon:\n" + console())
                        .isTrue())
                .until(() -> console().contains(words));
    }

    /** Sends SIGTERM, and does not wait. */
    public void terminate() {
        process.destroy();
    }

    /** Sends SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }
}
