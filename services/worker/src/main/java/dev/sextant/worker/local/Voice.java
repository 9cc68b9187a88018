package dev.sextant.worker.local;

import dev.sextant.core.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a message into the sentences that are its author's own. Code, logs, links and quotations are not. */
public final class Voice {
    // What is not the author's is overwritten in a copy of equal length, so that positions still fit the original.
    private static final char GAP = '\u0001';
    private static final char THING = '\u0002';

    private static final Pattern CODE_BLOCK = Pattern.compile("(?s)(```|~~~).*?(\\1|\\z)");
    private static final Pattern FOREIGN_LINE = Pattern.compile("""
            (?mx) ^\\h*+ (?:
                (?:>|&gt;)                                           # a quoted line
              | \\$\\h                                               # a shell command
              | \\[?\\d{4}-\\d\\d-\\d\\d[T\\h]\\d\\d:\\d\\d          # a log line, by its time
              | \\[?\\d\\d:\\d\\d:\\d\\d
              | \\[?(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)\\b # or by its level
              | at\\h[\\w$.<>/]++\\h?\\(                             # a stack trace
              | File\\h"[^"\\n]++",\\hline | Traceback\\h\\( | Caused\\hby:
              | [\\w.]*?[a-z](?:Exception|Error):
            ) .*
            """);
    private static final Pattern INLINE_CODE = Pattern.compile("`[^`\\n]++`");
    private static final Pattern LINK_OR_MENTION =
            Pattern.compile("<?\\b(?:https?://|www\\.)\\S*[^\\s.,!?]|(?<![\\w@])<?@[\\w.-]*\\w>?");
    /** Four words or more. Shorter ones are scare quotes and names, which are the author's own. */
    private static final Pattern QUOTATION =
            Pattern.compile("(?<!\\w)[\"“](?=(?:[^\\s\"“”]++\\h++){3}[^\"“”])[^\"“”\\n]{1,1000}+[\"”]");

    private static final Pattern BREAK =
            Pattern.compile("(?i)(?<=[.!?])(?<!\\b(?:e\\.g|i\\.e|vs|mr|ms|mrs|dr)\\.)\\s+|(?<=[。！？])|\\R+");
    private static final int LONGEST_SENTENCE = 400;
    private static final Pattern CODE_SYMBOL = Pattern.compile("[{}\\[\\]<>=;_\\\\|$]");
    private static final Pattern EMOJI_CODE = Pattern.compile(":[a-z0-9_+-]{1,40}:");
    private static final double MOST_CODE_SYMBOLS = 0.08;

    private Voice() {}

    /**
     * A copy of equal length, with line feeds for the lines that are not the author's, and control characters for such
     * parts of a line. In a note about someone, the words in quotation marks are usually theirs, so they stay.
     */
    public static String masked(String message, boolean isNote) {
        String masked = overwrite(overwrite(message, CODE_BLOCK, '\n'), FOREIGN_LINE, '\n');
        masked = overwrite(overwrite(masked, INLINE_CODE, THING), LINK_OR_MENTION, GAP);
        return isNote ? masked : overwrite(masked, QUOTATION, THING);
    }

    static List<Sentence> of(String message, boolean isNote) {
        String masked = masked(message, isNote);
        List<Sentence> sentences = new ArrayList<>();
        Matcher breaks = BREAK.matcher(masked);
        int start = 0;
        while (breaks.find()) {
            add(sentences, message, masked, start, breaks.start());
            start = breaks.end();
        }
        add(sentences, message, masked, start, masked.length());
        return sentences;
    }

    private static void add(List<Sentence> sentences, String message, String masked, int from, int to) {
        int start = from;
        while (start < to) {
            int end = endOfPiece(masked, start, to);
            String piece = masked.substring(start, end);
            var sentence = new Sentence(
                    message.substring(start, end).strip(), Words.oneLine(piece.replaceAll(THING + "+", "it")));
            if (piece.codePoints().anyMatch(Character::isLetter) && !looksLikeCode(sentence.text())) {
                sentences.add(sentence);
            }
            start = end;
        }
    }

    /** Text without full stops is cut at a space, into pieces that the encoder reads whole. */
    private static int endOfPiece(String text, int start, int end) {
        if (end - start <= LONGEST_SENTENCE) {
            return end;
        }
        int limit = start + LONGEST_SENTENCE;
        int space = text.substring(start, limit).lastIndexOf(' ');
        if (space > 0) {
            return start + space;
        }
        return Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
    }

    private static boolean looksLikeCode(String text) {
        long symbols = CODE_SYMBOL
                .matcher(EMOJI_CODE.matcher(text).replaceAll(""))
                .results()
                .count();
        return symbols > 2 && symbols > MOST_CODE_SYMBOLS * text.length();
    }

    private static String overwrite(String text, Pattern pattern, char filler) {
        return pattern.matcher(text).replaceAll(match -> String.valueOf(filler).repeat(match.end() - match.start()));
    }
}
