package dev.sextant.dispatcher.page.profile;

import dev.sextant.core.frameworks.Situation;
import dev.sextant.core.reports.Advice;
import dev.sextant.core.reports.Finding;
import dev.sextant.core.reports.Profile;
import dev.sextant.dispatcher.page.frame.Link;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the profile shows.
 *
 * @param asOf the past day that it shows, on which nothing can be corrected
 * @param open the tag of the finding whose quotes are unfolded
 */
public record ProfileView(
        Profile profile,
        Advice advice,
        List<FrameworkCard> cards,
        @Nullable Tensions tensions,
        @Nullable LocalDate asOf,
        @Nullable String open) {

    public List<Situation> situations() {
        return List.of(Situation.values());
    }

    public @Nullable Timeline timeline() {
        return Timeline.of(profile.frameworks()).orElse(null);
    }

    public boolean unfolds(Finding finding) {
        return finding.signalTag().equals(open);
    }

    public Link quotesOf(String tag) {
        return Link.toPerson(profile.person().id())
                .with("situation", advice.situation().key())
                .with("as_of", asOf)
                .with("open", tag)
                .at(tag);
    }
}
