package dev.sextant.imports.slack;

import dev.sextant.imports.Limits;
import dev.sextant.imports.Unreadable;
import dev.sextant.imports.authors.Speaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Slack's markup to plain text. Every pattern takes linear time, whatever the message. */
final class Markup {
    private static final Pattern CODE = Pattern.compile("```.*?```|`[^`\\n]++`", Pattern.DOTALL);
    private static final Pattern REFERENCE = Pattern.compile("<([^<>|\\s]++)(?:\\|([^<>]*+))?>");
    private static final Pattern MENTION = Pattern.compile("<@([^<>|\\s]++)");
    private static final Pattern BARE_LINK = Pattern.compile("https?://[^\\s\\x{FDD0}]++");
    private static final Pattern QUOTE = Pattern.compile("\\s*+(?:&gt;|>)((?:&gt;|>){2})?");
    private static final List<Pattern> EMPHASES =
            Stream.of("\\*", "_", "~").map(Markup::emphasis).toList();

    /** Stands in for text that marks do not apply to. Unicode keeps these two characters for such private use. */
    private static final Pattern HELD = Pattern.compile("\\x{FDD0}(\\d++)\\x{FDD1}");

    private static final Pattern HOLDERS = Pattern.compile("[\\x{FDD0}\\x{FDD1}]");

    private final Function<String, Optional<String>> userNames;
    private final Function<String, Optional<String>> channelNames;

    Markup(Function<String, Optional<String>> userNames, Function<String, Optional<String>> channelNames) {
        this.userNames = userNames;
        this.channelNames = channelNames;
    }

    static List<String> mentioned(String markup) {
        return MENTION.matcher(markup).results().map(match -> match.group(1)).toList();
    }

    /** Without quoted lines. Code stays as it was typed, inside its backticks. */
    String toPlainText(String markup) {
        List<String> held = new ArrayList<>();
        String text = HOLDERS.matcher(markup).replaceAll("");
        text = replace(CODE, text, code -> hold(held, replace(REFERENCE, code.group(), this::reference)));
        text = withoutQuotes(text);
        text = replace(REFERENCE, text, reference -> hold(held, restore(held, reference(reference))));
        text = replace(BARE_LINK, text, link -> hold(held, link.group()));
        for (Pattern emphasis : EMPHASES) {
            text = emphasis.matcher(text).replaceAll("$1");
        }
        return restore(held, text)
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .strip();
    }

    private static String withoutQuotes(String text) {
        StringJoiner own = new StringJoiner("\n");
        for (String line : text.lines().toList()) {
            Matcher quote = QUOTE.matcher(line);
            if (!quote.lookingAt()) {
                own.add(line);
            } else if (quote.group(1) != null) {
                // Three marks quote the rest of the message.
                break;
            }
        }
        return own.toString();
    }

    private String reference(MatchResult match) {
        String target = match.group(1);
        String rest = target.substring(1);
        Optional<String> label = Optional.ofNullable(match.group(2)).filter(text -> !text.isBlank());
        return switch (target.charAt(0)) {
            case '@' -> "@" + named(userNames, rest).or(() -> label).orElse("someone");
            case '#' -> "#" + label.or(() -> named(channelNames, rest)).orElse("channel");
            case '!' -> special(rest, label);
            default -> target.contains(":") ? label.orElse(target.replaceFirst("^(mailto|tel):", "")) : match.group();
        };
    }

    private static Optional<String> named(Function<String, Optional<String>> names, String id) {
        return names.apply(id).map(name -> HOLDERS.matcher(Speaker.tidy(name)).replaceAll(""));
    }

    private static String special(String command, Optional<String> label) {
        if (command.startsWith("subteam^")) {
            return label.map(team -> team.startsWith("@") ? team : "@" + team).orElse("@team");
        }
        return command.startsWith("date^") ? label.orElse("") : "@" + command;
    }

    private static String hold(List<String> held, String text) {
        held.add(text);
        return "\uFDD0" + (held.size() - 1) + "\uFDD1";
    }

    private static String restore(List<String> held, String text) {
        return replace(HELD, text, index -> held.get(Integer.parseInt(index.group(1))));
    }

    // Not Matcher.replaceAll, which reads dollar signs in the replacement.
    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        StringBuilder result = new StringBuilder();
        Matcher match = pattern.matcher(text);
        int start = 0;
        while (match.find()) {
            result.append(text, start, match.start()).append(replacement.apply(match));
            start = match.end();
            if (result.length() > Limits.RECORD_CHARS) {
                throw Unreadable.overLimit("a message", Limits.MESSAGE_CHARS, "character");
            }
        }
        return result.append(text, start, text.length()).toString();
    }

    /** A pair of marks at the edges of words, so that snake_case and 2 * 3 * 4 stay. */
    private static Pattern emphasis(String mark) {
        return Pattern.compile("(?<![WM])M(?![\\sM])((?:[^M\\n]|(?<=[W])M(?=[W]))++)(?<!\\s)M(?![WM])"
                .replace("W", "\\p{L}\\p{N}")
                .replace("M", mark));
    }
}
