package dev.sextant.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleRulesTest {
    private static final JavaClasses SEXTANT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.sextant");

    private static final String[] DATABASE = {
        "java.sql..", "javax.sql..", "org.jdbi..", "org.postgresql..", "org.flywaydb..", "io.agroal.."
    };

    private static final String[] CONTAINER_AND_BUS = {
        "io.quarkus..", "io.smallrye..", "io.vertx..", "jakarta..", "org.eclipse.microprofile..", "org.apache.kafka.."
    };

    /** A new module fails here until it is given its place. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            Map.entry("core", List.of()),
            Map.entry("packs", List.of("core")),
            Map.entry("workspace", List.of("core")),
            Map.entry("imports", List.of("core")),
            Map.entry("store", List.of("core")),
            Map.entry("runtime", List.of("core")),
            Map.entry("cli", List.of("core")),
            Map.entry("runs", List.of("core", "packs", "workspace", "store")),
            Map.entry("dispatcher", List.of("core", "packs", "imports", "store", "runs", "runtime")),
            Map.entry("synthesis", List.of("core", "packs", "store", "runs", "runtime")),
            Map.entry("worker", List.of("core", "packs", "workspace", "runtime")),
            Map.entry("standalone", List.of("core", "store", "runtime", "dispatcher", "worker", "synthesis")));

    @Test
    void modulesUseOnlyThoseBeneathThemAndServicesNeverEachOther() {
        var architecture = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : MAY_USE.keySet()) {
            architecture = architecture.layer(module).definedBy(packagesOf(module));
        }
        for (var module : MAY_USE.entrySet()) {
            var layer = architecture.whereLayer(module.getKey());
            architecture = module.getValue().isEmpty()
                    ? layer.mayNotAccessAnyLayer()
                    : layer.mayOnlyAccessLayers(module.getValue().toArray(String[]::new));
        }
        architecture.ensureAllClassesAreContainedInArchitecture().check(SEXTANT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "packs", "workspace", "imports", "cli"})
    void plainJavaModulesKnowNeitherQuarkusNorKafka(String module) {
        forbid(module, CONTAINER_AND_BUS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "packs", "imports", "cli", "runtime", "worker", "runs", "dispatcher", "synthesis"})
    void sqlStaysInTheStore(String module) {
        forbid(module, DATABASE);
    }

    @Test
    void packsTouchNeitherFilesNorTheNetwork() {
        forbid("packs", "java.nio.file..", "java.net..");
    }

    @Test
    void theCommandLineSpeaksRestAndNeverTheBusMessages() {
        forbid("cli", "dev.sextant.core.bus..");
        classes()
                .that()
                .resideInAPackage("dev.sextant.cli..")
                .and()
                .resideOutsideOfPackage("dev.sextant.cli.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("java.net.http..")
                .check(SEXTANT);
    }

    @Test
    void featuresWithinAModuleHaveNoCycles() {
        slices().matching("dev.sextant.(*).(*)..").should().beFreeOfCycles().check(SEXTANT);
    }

    @Test
    void packagesAndClassesAreNamedForFeatures() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..utils..", "..impl..", "..dto..", "..manager..")
                .orShould()
                .haveNameMatching(".*(Utils?|Impl|Dto|DTO|Manager)")
                .check(SEXTANT);
    }

    private static void forbid(String module, String... packages) {
        noClasses()
                .that()
                .resideInAPackage(packagesOf(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(SEXTANT);
    }

    private static String packagesOf(String module) {
        return "dev.sextant." + module + "..";
    }
}
