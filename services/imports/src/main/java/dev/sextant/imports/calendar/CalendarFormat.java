package dev.sextant.imports.calendar;

import dev.sextant.imports.reading.Format;
import dev.sextant.imports.reading.Messages;
import dev.sextant.imports.reading.Sample;
import dev.sextant.imports.reading.Source;
import java.io.IOException;
import java.util.regex.Pattern;

/** An iCalendar file, from Google Calendar, Outlook, Apple Calendar or an invitation. */
public final class CalendarFormat implements Format {
    private static final Pattern START = Pattern.compile("(?i)\\s*+BEGIN:VCALENDAR");

    @Override
    public String name() {
        return ".ics";
    }

    @Override
    public boolean recognises(Sample sample) {
        return START.matcher(sample.head()).lookingAt();
    }

    @Override
    public void read(Source source, Messages messages) throws IOException {
        EventParser.read(source, new EventReader(messages, new LatestVersions(source)));
    }
}
