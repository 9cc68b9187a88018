package dev.sextant.dispatcher.page.notes;

import dev.sextant.core.folder.OwnText;
import dev.sextant.dispatcher.page.frame.Prose;
import io.quarkus.qute.RawString;

/** One of the user's own Markdown texts about a person. The key is the last part of its form's address. */
public record Sheet(String key, String title, String hint, OwnText own) {
    public RawString html() {
        return Prose.of(own.text());
    }
}
