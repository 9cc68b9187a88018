package dev.sextant.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import dev.sextant.system.harness.Checkout;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestsTest {
    /** The model classes would otherwise keep a misspelt field. */
    private static final ObjectMapper STRICT = new ObjectMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    @Test
    void everyResourceFitsTheKubernetesModel() {
        assertThat(read(Deployment.class)).hasSize(3);
        assertThat(read(ConfigMap.class)).hasSize(1);
        assertThat(read(Service.class))
                .singleElement()
                .satisfies(service -> assertThat(service.getSpec().getSelector())
                        .isEqualTo(deployment("dispatcher")
                                .getSpec()
                                .getTemplate()
                                .getMetadata()
                                .getLabels()));
        assertThatThrownBy(() -> STRICT.readValue("{\"spec\": {\"replica\": 1}}", Deployment.class))
                .hasMessageContaining("replica");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatcher", "worker", "synthesis"})
    void aPodRunsComposesImageAsNobodyWithProbesAndLimits(String service) {
        Image image = Image.of(service);
        var pod = deployment(service).getSpec().getTemplate().getSpec();
        Container container = pod.getContainers().get(0);

        assertThat(container.getImage())
                .isEqualTo(Manifests.compose()
                        .path("services")
                        .path(service)
                        .path("image")
                        .asText());
        assertThat(image.user())
                .startsWith(pod.getSecurityContext().getRunAsUser() + ":")
                .doesNotStartWith("0:");
        assertThat(container.getPorts().get(0).getContainerPort())
                .hasToString(image.environment().get("SEXTANT_PORT"));
        assertThat(List.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()))
                .extracting((Probe probe) -> probe.getHttpGet().getPath())
                .containsExactly("/q/health/started", "/q/health/live", "/q/health/ready");
        assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
        assertThat(pod.getEnableServiceLinks())
                .as("links would look like SEXTANT_ settings")
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatcher", "worker", "synthesis"})
    void aPodGetsTheSettingsThatComposeGivesAndNoOtherSecret(String service) {
        Set<String> given = new HashSet<>(read(ConfigMap.class).get(0).getData().keySet());
        deployment(service)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0)
                .getEnv()
                .forEach(variable -> given.add(variable.getName()));
        Map<String, String> composed = Image.of(service).environment();

        assertThat(composed.keySet()).containsAll(given);
        assertThat(Manifests.compose()
                        .path("services")
                        .path(service)
                        .path("environment")
                        .properties())
                .filteredOn(setting -> !composed.get(setting.getKey()).isEmpty())
                .allSatisfy(setting -> assertThat(given).contains(setting.getKey()));
    }

    @Test
    void kedaScalesTheWorkersOnTheirOwnGroupsLag() {
        JsonNode scaled = Manifests.kubernetes("ScaledObject").get(0).path("spec");

        assertThat(scaled.at("/scaleTargetRef/name").asText())
                .isEqualTo(deployment("worker").getMetadata().getName());
        assertThat(deployment("worker").getSpec().getReplicas())
                .as("applying would undo the scaling")
                .isNull();
        assertThat(Checkout.ROOT.resolve("services/worker/src/main/resources/META-INF/microprofile-config.properties"))
                .content()
                .contains("tasks.group.id="
                        + scaled.at("/triggers/0/metadata/consumerGroup").asText() + "\n");
    }

    @Test
    void composeCanRunManyWorkersAndGivesThemNoDatabase() {
        assertThat(Manifests.compose().at("/services/worker").fieldNames())
                .toIterable()
                .contains("image")
                .doesNotContain("container_name", "ports", "volumes");
        assertThat(Image.of("worker").environment()).doesNotContainKeys("SEXTANT_DB_URL", "SEXTANT_WORKER_NAME");
    }

    private static Deployment deployment(String service) {
        return read(Deployment.class).stream()
                .filter(found -> found.getMetadata().getName().equals("sextant-" + service))
                .findFirst()
                .orElseThrow();
    }

    private static <T> List<T> read(Class<T> kind) {
        return Manifests.kubernetes(kind.getSimpleName()).stream()
                .map(resource -> STRICT.convertValue(resource, kind))
                .toList();
    }
}
