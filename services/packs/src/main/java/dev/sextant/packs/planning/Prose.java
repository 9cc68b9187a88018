package dev.sextant.packs.planning;

import dev.sextant.core.Json;
import dev.sextant.core.Words;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a user's or a model's words into the pack's files, where they must not become headings. */
final class Prose {
    private Prose() {}

    static String line(String text) {
        return Words.oneLine(text).strip().replaceFirst("^[#>~]|^```", "\\\\$0");
    }

    static String bullets(List<String> lines) {
        return lines.isEmpty()
                ? "None.\n"
                : lines.stream().map(each -> "- " + line(each) + "\n").collect(Collectors.joining());
    }

    static String section(String heading, List<String> lines) {
        return "\n## " + heading + "\n\n" + bullets(lines);
    }

    static String json(Object value) {
        return Json.tree(value).toPrettyString() + "\n";
    }
}
