package dev.sextant.packs;

import dev.sextant.core.Refusal;
import dev.sextant.core.Words;
import dev.sextant.core.frameworks.Catalog;
import dev.sextant.core.frameworks.SituationTable;
import dev.sextant.core.frameworks.ToneTable;
import dev.sextant.packs.contradictions.ContradictionsPack;
import dev.sextant.packs.ping.PingPack;
import dev.sextant.packs.profile.Adviser;
import dev.sextant.packs.profile.ProfilePack;
import dev.sextant.packs.reply.ReplyPack;
import dev.sextant.packs.tone.TonePack;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The packs that an installation offers. */
public record Packs(List<Pack> all) {
    public static Packs standard(Catalog catalog, SituationTable situations, ToneTable tones, Engines engines) {
        return new Packs(List.of(
                new ProfilePack(catalog, engines),
                new TonePack(catalog, engines),
                new ReplyPack(new Adviser(catalog, situations), tones, engines),
                new ContradictionsPack(catalog, engines),
                new PingPack(catalog)));
    }

    public Packs with(List<Pack> more) {
        return new Packs(Stream.concat(all.stream(), more.stream()).toList());
    }

    public Optional<Pack> find(String name) {
        return all.stream().filter(pack -> pack.name().equals(name)).findFirst();
    }

    public Pack require(String name) {
        return find(name)
                .orElseThrow(() -> new Refusal("Unknown pack \"%s\". The packs are %s."
                        .formatted(name, Words.list(all.stream().map(Pack::name).toList()))));
    }
}
