package dev.sextant.imports.reading;

import dev.sextant.imports.Limits;
import dev.sextant.imports.Unreadable;
import java.io.IOException;
import java.io.Reader;

/** A text file line by line. Only line feeds and carriage returns end a line. */
public final class Lines {
    /** An {@link Unreadable} thrown here is refused with the line's number. */
    public interface Handler {
        void line(long number, String text);
    }

    private Lines() {}

    public static void read(Source source, Handler handler) throws IOException {
        long number = 1;
        try (Reader text = source.text()) {
            char[] buffer = new char[8192];
            StringBuilder line = new StringBuilder();
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\n') {
                        handler.line(number, line.toString());
                        line.setLength(0);
                        number++;
                    } else if (line.length() < Limits.RECORD_CHARS) {
                        line.append(buffer[i]);
                    } else {
                        throw Unreadable.overLimit("the line", Limits.RECORD_CHARS, "character");
                    }
                }
            }
            if (!line.isEmpty()) {
                handler.line(number, line.toString());
            }
        } catch (Unreadable unreadable) {
            throw source.refusal(number, unreadable.reason());
        }
    }
}
