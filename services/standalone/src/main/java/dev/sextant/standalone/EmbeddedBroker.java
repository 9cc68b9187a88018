package dev.sextant.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.core.home.Home;
import dev.sextant.runtime.Ports;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real single-node Kafka on loopback, with its log in the home. */
record EmbeddedBroker(KafkaRaftServer server, String address) implements AutoCloseable {
    private static final int NODE = 1;

    static EmbeddedBroker start(Home home) {
        Path folder = home.root().resolve("kafka");
        Path log = folder.resolve("log");
        if (!Files.exists(log.resolve("meta.properties"))) {
            format(log);
        }
        String address = "127.0.0.1:" + Ports.rememberedIn(folder.resolve("port"));
        // Kafka halts the whole process when it cannot write its log.
        Exit.setHaltProcedure((code, message) -> {
            System.err.println("sextant: The broker stopped, and cannot use " + log + ". Is the disk full?");
            Runtime.getRuntime().halt(code);
        });
        var server = new KafkaRaftServer(KafkaConfig.fromProps(configuration(log, address), false), Time.SYSTEM);
        server.startup();
        return new EmbeddedBroker(server, address);
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static void format(Path log) {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .addDirectory(log.toString())
                    .setMetadataLogDirectory(log.toString())
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("Could not format " + log, e);
        }
    }

    private static Properties configuration(Path log, String address) {
        var properties = new Properties();
        try (InputStream defaults = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
            properties.load(defaults);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String controller = "127.0.0.1:" + Ports.any();
        properties.setProperty("node.id", String.valueOf(NODE));
        properties.setProperty("log.dirs", log.toString());
        properties.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
        properties.setProperty("controller.quorum.voters", NODE + "@" + controller);
        return properties;
    }
}
