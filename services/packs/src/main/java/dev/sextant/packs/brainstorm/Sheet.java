package dev.sextant.packs.brainstorm;

import dev.sextant.core.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds a Markdown document. Text in a heading, list or table stays on its line and in its cell. */
final class Sheet {
    private final List<String> blocks = new ArrayList<>();

    Sheet heading(int level, String title) {
        return markdown("#".repeat(level) + " " + inline(title));
    }

    Sheet paragraph(String text) {
        return markdown(inline(text));
    }

    Sheet markdown(String text) {
        blocks.add(text.strip());
        return this;
    }

    Sheet list(List<String> items) {
        return markdown(
                items.isEmpty()
                        ? "None."
                        : items.stream().map(item -> "- " + inline(item)).collect(Collectors.joining("\n")));
    }

    Sheet section(String title, List<String> items) {
        return heading(2, title).list(items);
    }

    Sheet table(List<String> titles, List<List<String>> rows) {
        String body = rows.stream().map(Sheet::row).collect(Collectors.joining());
        return markdown(row(titles) + "|---".repeat(titles.size()) + "|\n" + body);
    }

    String text() {
        return String.join("\n\n", blocks) + "\n";
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> inline(cell).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String inline(String text) {
        return Words.oneLine(text).replaceAll("[\\\\<]|^[#>]|^[`~](?=[`~]{2})", "\\\\$0");
    }
}
