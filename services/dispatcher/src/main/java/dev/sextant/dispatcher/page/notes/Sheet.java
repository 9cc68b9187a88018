package dev.sextant.dispatcher.page.notes;

import dev.sextant.core.folder.OwnText;
import io.quarkus.qute.RawString;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One of the user's own Markdown texts about a person. The key is the last part of its form's address. */
public record Sheet(String key, String title, String hint, OwnText own) {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    // It may have come in someone else's folder, so its HTML stays text.
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build();

    public RawString html() {
        return new RawString(RENDERER.render(PARSER.parse(own.text())));
    }
}
