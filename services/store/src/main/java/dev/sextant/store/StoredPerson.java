package dev.sextant.store;

import dev.sextant.core.people.Owner;
import dev.sextant.core.people.Person;
import java.util.UUID;

/**
 * A person's row.
 *
 * @param key never reused, so that work for an erased person cannot attach to a new one with the same id
 */
public record StoredPerson(UUID key, Owner owner, Person person, long factsRevision) {}
