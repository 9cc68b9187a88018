package dev.sextant.runs;

import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.SituationTable;
import dev.sextant.core.frameworks.ToneTable;
import dev.sextant.core.home.Settings;
import dev.sextant.packs.Engines;
import dev.sextant.packs.Packs;
import dev.sextant.packs.Workflows;
import dev.sextant.packs.flow.Installation;
import dev.sextant.workspace.Operations;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives the dispatcher and synthesis the same packs. */
@Singleton
class InstalledPacks {
    @Produces
    @Singleton
    Packs packs(
            Catalog catalog,
            SituationTable situations,
            ToneTable tones,
            @ConfigProperty(name = "sextant.llm.provider") Optional<String> modelProvider) {
        Settings settings = Settings.load();
        var installation = Installation.of(settings, new Operations(settings)::perform);
        return Packs.standard(catalog, situations, tones, new Engines(modelProvider.isPresent()))
                .with(Workflows.standard(settings.home(), installation));
    }
}
