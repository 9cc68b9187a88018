package dev.sextant.core.folder;

import dev.sextant.core.facts.ImportSummary;
import dev.sextant.core.people.Person;

/** What importing one person's folder did. */
public record ImportedFolder(Person person, ImportSummary summary) {}
