package dev.sextant.system.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.bus.Topics;
import dev.sextant.core.home.Connections;
import dev.sextant.core.home.PrivateFiles;
import dev.sextant.system.harness.Bus;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Sextant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

@DisabledIfSystemProperty(named = "sextant.infrastructure", matches = "containers")
class PasswordsIT {
    private final Sextant sextant = Sextant.shared();
    private final Connections connections = Connections.find(sextant.home()).orElseThrow();

    @Test
    void theBrokerNeedsItsPassword() {
        Map<String, String> wrong = new HashMap<>(connections.settings());
        wrong.compute("SEXTANT_KAFKA_SASL_JAAS_CONFIG", (name, login) -> login.replace("password=\"", "password=\"x"));

        assertThatCode(() -> new Bus(connections.settings()).records(Topics.EVENTS))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> new Bus(wrong).records(Topics.EVENTS)).isInstanceOf(SaslAuthenticationException.class);
    }

    @Test
    void theDatabaseNeedsItsPassword() throws SQLException {
        String url = connections.settings().get("SEXTANT_DB_URL");

        DriverManager.getConnection(url).close();
        assertThatThrownBy(() -> DriverManager.getConnection(url + "x"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void statusShowsSecretsOnlyWhenAskedTo() throws IOException {
        String[] secrets = Stream.of("token", "kafka/password", "postgres/password")
                .map(file -> PrivateFiles.read(sextant.home().root().resolve(file))
                        .orElseThrow()
                        .strip())
                .toArray(String[]::new);

        assertThat(sextant.command("status").out())
                .contains(
                        sextant.api().server().toString(),
                        connections.settings().get("SEXTANT_KAFKA"),
                        "jdbc:postgresql://127.0.0.1:")
                .doesNotContain(secrets);
        assertThat(sextant.command("status", "--env").out()).contains(secrets).contains("export SEXTANT_WORKER_TOKEN=");
        assertThat(sextant.logs()).doesNotContain(secrets);
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(sextant.home().root())))
                .isEqualTo("rwx------");
    }

    @Test
    void statusStartsNoServer() {
        Path home = Checkout.scratch("status");
        Program.Outcome status = Program.sextant(Map.of("SEXTANT_HOME", home.toString()), "status")
                .outcome();

        assertThat(status.exit()).isOne();
        assertThat(status.err()).contains("is not running");
        assertThat(home).isEmptyDirectory();
    }
}
