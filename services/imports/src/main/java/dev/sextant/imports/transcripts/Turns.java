package dev.sextant.imports.transcripts;

import dev.sextant.core.facts.Fact;
import dev.sextant.imports.authors.Speaker;
import dev.sextant.imports.reading.Draft;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Passage;
import java.time.LocalDate;

/** Joins what one speaker says, until another speaks, into one message. */
final class Turns {
    private final LocalDate date;
    private final String title;
    private final Messages messages;
    private final Passage turn = new Passage();
    private String speaker = "";

    Turns(LocalDate date, String title, Messages messages) {
        this.date = date;
        this.title = title;
        this.messages = messages;
    }

    void hear(String voice, String words) {
        if (words.isEmpty()) {
            return;
        }
        if (!voice.equals(speaker)) {
            finish();
            speaker = voice;
        }
        if (!speaker.isEmpty()) {
            turn.add(words + " ");
        }
    }

    void finish() {
        if (!turn.isEmpty()) {
            String text = turn.take();
            messages.from(
                    Speaker.named(speaker),
                    () -> Draft.on(date, "meeting", text)
                            .with(Fact.THREAD, date + "/" + title)
                            .with(Fact.AUDIENCE, "meetings")
                            .with("meeting_title", title));
        }
    }
}
