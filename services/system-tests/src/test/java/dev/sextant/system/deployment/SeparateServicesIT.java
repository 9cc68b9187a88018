package dev.sextant.system.deployment;

import static dev.sextant.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.sextant.core.bus.Topics;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.home.Settings;
import dev.sextant.core.reports.Report;
import dev.sextant.core.runs.Run;
import dev.sextant.core.runs.RunStatus;
import dev.sextant.core.runs.Task;
import dev.sextant.core.runs.TaskStatus;
import dev.sextant.runtime.Ports;
import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Backends;
import dev.sextant.system.harness.Bus;
import dev.sextant.system.harness.Checkout;
import dev.sextant.system.harness.Program;
import dev.sextant.system.harness.Samples;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeparateServicesIT {
    @Test
    void threeProcessesThatShareOnlyTheBrokerAndDatabaseMakeAProfile() {
        try (var backends = new Backends("separate")) {
            Map<String, String> dispatcherSettings = settings("dispatcher", backends.settings());
            Api api = Api.of(Settings.load(dispatcherSettings));
            Map<String, String> workerSettings = settings("worker", backends.kafka());
            workerSettings.remove("SEXTANT_TOKEN");
            workerSettings.putAll(Map.of("SEXTANT_URL", api.server().toString(), "SEXTANT_WORKER_NAME", "the-worker"));

            try (Program dispatcher = Program.service("dispatcher", dispatcherSettings);
                    Program worker = Program.service("worker", workerSettings)) {
                dispatcher.awaitReady(api);
                worker.awaitReady(Api.of(Settings.load(workerSettings)));
                api.addFacts("apart", Samples.FEW_FACTS);
                Run started = api.post("people/apart/analyses", "").as(Run.class);

                var bus = new Bus(backends.kafka());
                eventually("every result")
                        .until(() -> bus.records(Topics.RESULTS).size()
                                >= started.tasks().size());
                assertThat(api.run(started.id()).status())
                        .as("before synthesis has started")
                        .isEqualTo(RunStatus.RUNNING);

                Map<String, String> synthesisSettings = settings("synthesis", backends.settings());
                try (Program synthesis = Program.service("synthesis", synthesisSettings)) {
                    synthesis.awaitReady(Api.of(Settings.load(synthesisSettings)));

                    assertThat(api.awaitEnd(started.id()).tasks())
                            .extracting(Task::status, Task::worker)
                            .containsOnly(tuple(TaskStatus.COMPLETED, "the-worker"));
                    assertThat(api.profile("apart").frameworks())
                            .extracting(Report::framework)
                            .isEqualTo(Catalog.builtIn().slugs());
                    assertThat(bus.eventsUntilEndOf(started.id()))
                            .hasSize(started.tasks().size() + 1);
                }
            }
        }
    }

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
