package dev.sextant.imports.whatsapp;

import dev.sextant.imports.chatlog.ChatLogReader;
import dev.sextant.imports.reading.Format;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Sample;
import dev.sextant.imports.reading.Source;
import java.io.IOException;

/** The text that WhatsApp's "Export chat" saves, on Android or iOS. */
public final class WhatsAppFormat implements Format {
    /** People put a title or a note above the chat. */
    private static final int LINES_SAMPLED = 10;

    @Override
    public String name() {
        return "WhatsApp chat";
    }

    @Override
    public boolean recognises(Sample sample) {
        return sample.head()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .anyMatch(line -> Heading.of(line).isPresent());
    }

    @Override
    public void read(Source source, Messages messages) throws IOException {
        ChatLogReader.read(source, new WhatsAppLog(source), messages);
    }
}
