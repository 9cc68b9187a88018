package dev.sextant.packs.planning;

import dev.sextant.core.definitions.Definition;
import dev.sextant.core.definitions.Definitions;
import dev.sextant.core.definitions.Markdown;
import dev.sextant.core.definitions.PackFolder;
import dev.sextant.core.home.Home;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pack's prompts and angles, and the presets that choose angles by a request's keywords. */
final class Playbook {
    private final Definitions prompts;
    private final Definitions angles;
    private final List<Preset> explorations;
    private final List<Preset> diagnoses;

    /** One without keywords fits every request. */
    private record Preset(List<String> keywords, List<Definition> angles) {}

    Playbook(Home home) {
        prompts = Definitions.load(home, "plan", "prompts");
        angles = Definitions.load(home, "plan", "angles", "Look for");
        explorations = presets(home, "exploration presets");
        diagnoses = presets(home, "diagnosis presets");
    }

    String prompt(String slug) {
        return prompts.require("ground-rules").text() + "\n"
                + prompts.require(slug).text();
    }

    /** A prompt that follows another, and so needs no ground rules. */
    String addition(String slug) {
        return prompts.require(slug).text();
    }

    List<Definition> explorationAngles(String request) {
        return first(explorations, request, Complexity.of(request).angles());
    }

    List<Definition> diagnosisAngles(String request, int count) {
        return first(diagnoses, request, count);
    }

    /** A keyword matches at the start of a word, so "optimi" finds "optimise" and "fix" does not find "prefix". */
    static boolean mentions(String request, List<String> keywords) {
        return keywords.stream()
                .anyMatch(word -> Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(word))
                        .matcher(request)
                        .find());
    }

    private static List<Definition> first(List<Preset> presets, String request, int count) {
        return presets.stream()
                .filter(preset -> preset.keywords().isEmpty() || mentions(request, preset.keywords()))
                .limit(1)
                .flatMap(preset -> preset.angles().stream())
                .distinct()
                .limit(count)
                .toList();
    }

    private List<Preset> presets(Home home, String heading) {
        return Stream.of(PackFolder.in(home, "plan"), PackFolder.builtIn("plan"))
                .flatMap(folder -> Markdown.parse(folder.read("registry.md").orElse("")).section(heading).stream())
                .flatMap(section -> section.table().stream())
                .map(row -> new Preset(
                        cell(row, "keywords"),
                        cell(row, "angles").stream().map(angles::require).toList()))
                .toList();
    }

    private static List<String> cell(Map<String, String> row, String column) {
        return Stream.of(row.getOrDefault(column, "").split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
