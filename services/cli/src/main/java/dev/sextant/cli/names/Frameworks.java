package dev.sextant.cli.names;

import dev.sextant.core.Refusal;
import dev.sextant.core.Words;
import dev.sextant.core.frameworks.FrameworkSummary;
import java.util.List;
import java.util.Optional;

/** The frameworks that the server has, which may include the user's own. */
public record Frameworks(List<FrameworkSummary> all) {
    /** The slug as the server spells it. */
    public String require(String slug) {
        return find(slug)
                .map(FrameworkSummary::slug)
                .orElseThrow(() -> new Refusal("Unknown framework \"%s\". The frameworks are %s."
                        .formatted(
                                slug,
                                Words.list(
                                        all.stream().map(FrameworkSummary::slug).toList()))));
    }

    /** A report can outlive its framework's definition, and then goes by its slug. */
    public String nameOf(String slug) {
        return find(slug).map(FrameworkSummary::name).orElse(slug);
    }

    private Optional<FrameworkSummary> find(String slug) {
        return all.stream()
                .filter(framework -> framework.slug().equalsIgnoreCase(slug))
                .findFirst();
    }
}
