package dev.sextant.dispatcher.page.access;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

/** The page's settings. */
@ConfigMapping(prefix = "sextant.page")
public interface PageConfig {
    /** The host names under which a team reaches the page, with commas between them. Loopback is always allowed. */
    Optional<List<String>> hosts();
}
