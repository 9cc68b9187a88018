package dev.sextant.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.runtime.Ports;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.Program;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeparateServicesIT {
    @ParameterizedTest
    @ValueSource(strings = {"dispatcher", "worker", "synthesis"})
    void aServiceWithoutItsBrokerSaysSoInOneLine(String service) {
        Program.Outcome outcome =
                Program.service(service, settings("unset-" + service, Map.of())).outcome();

        assertThat(outcome.err()).hasLineCount(1).contains("SEXTANT_KAFKA");
        assertThat(outcome.exit()).isEqualTo(2);
    }

    private static Map<String, String> settings(String name, Map<String, String> own) {
        Map<String, String> settings = new HashMap<>(own);
        settings.put("SEXTANT_HOME", Checkout.scratch("separate-" + name).toString());
        settings.put("SEXTANT_PORT", String.valueOf(Ports.any()));
        settings.put("SEXTANT_TOKEN", "the-shared-token");
        settings.put("SEXTANT_WORKER_TOKEN", "the-workers-token");
        return settings;
    }
}
