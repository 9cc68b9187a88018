package dev.sextant.cli.views;

import dev.sextant.cli.terminal.Page;
import dev.sextant.cli.terminal.Style;
import dev.sextant.cli.terminal.Text;
import dev.sextant.core.Words;
import dev.sextant.core.people.Person;
import java.util.List;

/** One line a person: the id to type, then who they are. */
public final class PeopleView {
    private PeopleView() {}

    public static void write(List<Person> people, Page page) {
        if (people.isEmpty()) {
            page.text("Nobody has been imported yet. Start with: sextant analyze FILE --person NAME");
        }
        int idWidth = people.stream()
                .mapToInt(person -> Text.width(person.id()))
                .max()
                .orElse(0);
        for (Person person : people) {
            page.item(
                    Style.PLAIN.of(person.id()),
                    idWidth + 2,
                    Style.STRONG.of(person.name()),
                    Style.PLAIN.of(person.role() == null ? "" : "· " + person.role()),
                    Style.FAINT.of(person.aliases().isEmpty() ? "" : "(also " + Words.list(person.aliases()) + ")"));
        }
    }
}
